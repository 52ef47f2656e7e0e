import { tabulate } from "../../../internal/arrays/items.js";
import { comparerFailure, comparisonOf } from "../../../internal/arrays/order.js";
import type { IComparer } from "../../../Collections/IComparer.js";
import type { Comparison } from "../../../Comparison.js";
import { checkFunction } from "../../../internal/runtime/guards.js";
import { buffered, type Source } from "./source.js";

/** One level of an ordering. Given all the items, it works out each key once, and returns an order for their indexes. */
export type SortKey<T> = (items: readonly T[]) => Comparison<number>;

export function sortKey<T, K>(
  keyOf: (item: T) => K,
  comparer: IComparer<K> | null | undefined,
  direction: "ascending" | "descending",
): SortKey<T> {
  checkFunction(keyOf, "keySelector");
  const compare = comparisonOf(comparer);
  const sign = direction === "ascending" ? 1 : -1;
  return (items) => {
    const keys = tabulate(items.length, (i) => keyOf(items[i] as T));
    return (i, j) => sign * compare(keys[i] as K, keys[j] as K);
  };
}

/** A stable sort, as JavaScript's is. */
export function ordered<T>(unordered: Source<T>, levels: readonly SortKey<T>[]): Source<T> {
  return buffered(() => {
    const items = unordered.toArray();
    const compare = levels.map((level) => level(items)).reduce((major, minor) => (i, j) => major(i, j) || minor(i, j));
    const indexes = tabulate(items.length, (i) => i);
    try {
      indexes.sort(compare);
    } catch (thrown) {
      throw comparerFailure(thrown);
    }
    return indexes.map((index) => items[index] as T);
  });
}
