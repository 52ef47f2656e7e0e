import { byValue } from "../../../internal/arrays/items.js";
import { checkFunction } from "../../../internal/runtime/guards.js";
import { matches, type Equality } from "./keyed.js";
import { sourceOf, type Source } from "./source.js";
import { selectMany } from "./streaming.js";
import type { Sequence } from "../../../Sequence.js";

/** Checks the arguments that every join has, and returns the inner source. */
export function joinArguments<Inner>(inner: Sequence<Inner>, ...selectors: unknown[]): Source<Inner> {
  const items = sourceOf(inner, "inner");
  ["outerKeySelector", "innerKeySelector", "resultSelector"].forEach((name, i) => {
    checkFunction(selectors[i], name);
  });
  return items;
}

/** A result for each match, in the order of `outer`. An item without one is matched with each of `unmatched`. */
export function join<Outer, Inner, K, R>(
  outer: Source<Outer>,
  inner: Source<Inner>,
  keys: [outer: (item: Outer) => K, inner: (item: Inner) => K, comparer: Equality<K>],
  result: (outer: Outer, inner: Inner) => R,
  unmatched: [] | [null],
): Source<R> {
  return selectMany(
    matches(outer, inner, ...keys),
    ([, found]) => (found.length > 0 ? found : (unmatched as Inner[])),
    ([item], match) => result(byValue(item), match),
  );
}
