// Sorts out the arguments that the constructors of the collections take.
import { checkRoomFor, isArray, isSequence, itemsOf, iterableOf } from "../../../internal/arrays/items.js";
import { checkNonNegative, wrongType } from "../../../internal/runtime/guards.js";
import { grownCapacity } from "../storage/list-store.js";
import type { Sequence } from "../../../Sequence.js";

export function checkCapacity(capacity: unknown, name = "capacity"): asserts capacity is number {
  checkNonNegative(capacity, name);
  checkRoomFor(capacity);
}

/** The size of an array or a collection. Undefined for a lazy sequence. */
export function knownSize(source: Sequence<unknown>): number | undefined {
  const { Count, size } = source as { Count?: unknown; size?: unknown };
  const count = isArray(source) ? source.length : (Count ?? size);
  return typeof count === "number" ? count : undefined;
}

/** Reads the argument of `new List()`, `new List(capacity)` or `new List(collection)`, and their like. */
export function initialItems<T>(
  source: number | Sequence<T> = 0,
  name: string,
  capacityName?: string,
): [items: T[], capacity: number] {
  if (typeof source === "number") {
    checkCapacity(source, capacityName);
    return [[], source];
  }
  const items = itemsOf(source, name);
  let capacity = knownSize(source) === undefined ? 0 : items.length;
  while (capacity < items.length) capacity = grownCapacity(capacity, capacity + 1);
  return [items, capacity];
}

interface KeyedArguments<Item, Comparer> {
  readonly capacity: number;
  readonly items: Iterable<Item>;
  readonly comparer: Comparer | null;
}

/** Reads `(comparer?)`, `(capacity, comparer?)` or `(items, comparer?)`. */
export function keyedArguments<Item, Comparer>(
  first: number | Sequence<Item> | Comparer | null | undefined,
  second: Comparer | null | undefined,
  itemsName: string,
): KeyedArguments<Item, Comparer> {
  const comparer = second ?? null;
  if (typeof first === "number") {
    checkCapacity(first);
    return { capacity: first, items: [], comparer };
  }
  if (second === undefined && !isSequence(first)) return { capacity: 0, items: [], comparer: first ?? null };
  const source = first as Iterable<Item>;
  return { items: iterableOf(source, itemsName), capacity: knownSize(source) ?? 0, comparer };
}

/** The key and the value of a KeyValuePair, a DictionaryEntry or a `[key, value]` array. */
export function partsOf<K, V>(entry: readonly [K, V] | { readonly Key: K; readonly Value: V }): readonly [K, V] {
  if (Array.isArray(entry) && entry.length === 2) return entry as readonly [K, V];
  if (Object(entry) === entry && "Key" in entry) return [entry.Key, entry.Value];
  throw wrongType(entry, "collection", "each item to be a KeyValuePair or a [key, value] array");
}
