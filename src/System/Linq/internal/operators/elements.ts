// The operators that pick one item.
import { InvalidOperationException } from "../../../InvalidOperationException.js";
import type { Predicate } from "../../../Predicate.js";
import { checkFunction } from "../../../internal/runtime/guards.js";
import type { Source } from "./source.js";
import { where } from "./streaming.js";

export const NONE = Symbol("none");

export type Picker = <T>(items: Source<T>, predicate: Predicate<T> | undefined) => T | typeof NONE;

/** The items that pass a predicate, if one is given. */
export function matching<T>(items: Source<T>, predicate: Predicate<T> | undefined): Source<T> {
  if (predicate === undefined) return items;
  checkFunction(predicate, "predicate");
  return where(items, (item) => predicate(item));
}

export const first: Picker = (items, predicate) => elementAt(matching(items, predicate), 0);

export const last: Picker = <T>(items: Source<T>, predicate: Predicate<T> | undefined) => {
  const matches = matching(items, predicate);
  const { indexed } = items;
  let found: T | typeof NONE = NONE;
  if (!indexed) matches.push((item) => (found = item));
  else
    for (let i = indexed.Count - 1; i >= 0; i--)
      if (!predicate || predicate(indexed.get_Item(i))) return indexed.get_Item(i);
  return found;
};

export const single: Picker = <T>(items: Source<T>, predicate: Predicate<T> | undefined) => {
  let found: T | typeof NONE = NONE;
  for (const item of matching(items, predicate)) {
    if (found !== NONE)
      throw new InvalidOperationException(`The sequence has more than one ${predicate ? "match" : "item"}.`);
    found = item;
  }
  return found;
};

export function elementAt<T>(items: Source<T>, index: number): T | typeof NONE {
  const { indexed } = items;
  if (index < 0) return NONE;
  if (indexed) return index < indexed.Count ? indexed.get_Item(index) : NONE;
  for (const item of items) if (index-- === 0) return item;
  return NONE;
}

export function pickOrThrow<T>(pick: Picker, items: Source<T>, predicate: Predicate<T> | undefined): T {
  const found = pick(items, predicate);
  if (found === NONE) throw new InvalidOperationException(`The sequence has no ${predicate ? "match" : "items"}.`);
  return found;
}

/** Sorts out `()`, `(defaultValue)`, `(predicate)` and `(predicate, defaultValue)`. */
export function pickOrDefault<T>(pick: Picker, items: Source<T>, args: unknown[]): T | null {
  const hasPredicate = args.length > 1 || typeof args[0] === "function";
  const [predicate, fallback] = (hasPredicate ? args : [undefined, args[0]]) as [Predicate<T> | undefined, T?];
  const found = pick(items, predicate);
  return found === NONE ? (fallback ?? null) : found;
}
