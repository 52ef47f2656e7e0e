import { IEnumerable } from "../Collections/Generic/IEnumerable.js";
import type { IReadOnlyCollection } from "../Collections/Generic/IReadOnlyCollection.js";
import type { Enumerable } from "./Enumerable.js";
import type { IGrouping } from "./IGrouping.js";
import { defineInterface } from "../internal/types/declarations.js";

/** Groups that are found by key, as `ToLookup` returns them. `Count` is the number of groups. */
export interface ILookup<K, T> extends IReadOnlyCollection<IGrouping<K, T>> {
  /** The items with a key. For a missing key there are none. */
  get_Item(key: K): Enumerable<T>;
  /** Whether any item has the key. */
  Contains(key: K): boolean;
}

/** The interface at run time, for casts and `declareType`. */
export const ILookup = /* @__PURE__ */ defineInterface<ILookup<unknown, unknown>>("System.Linq.ILookup`2", [
  IEnumerable,
]);
