import { IEnumerable } from "../Collections/Generic/IEnumerable.js";
import type { IComparer } from "../Collections/IComparer.js";
import type { Enumerable } from "./Enumerable.js";
import { defineInterface } from "../internal/types/declarations.js";

/** A sorted sequence, whose ties can be ordered by further keys. */
export interface IOrderedEnumerable<T> extends Enumerable<T> {
  /** Orders the items that rank alike so far by another key. */
  ThenBy<K>(keySelector: (item: T) => K, comparer?: IComparer<K> | null): IOrderedEnumerable<T>;
  /** Orders the items that rank alike so far by another key, greatest first. */
  ThenByDescending<K>(keySelector: (item: T) => K, comparer?: IComparer<K> | null): IOrderedEnumerable<T>;
}

/** The interface at run time, for casts and `declareType`. */
export const IOrderedEnumerable = /* @__PURE__ */ defineInterface<IOrderedEnumerable<unknown>>(
  "System.Linq.IOrderedEnumerable`1",
  [IEnumerable],
);
