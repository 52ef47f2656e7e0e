import { IEnumerable } from "../Collections/Generic/IEnumerable.js";
import type { Enumerable } from "./Enumerable.js";
import { defineInterface } from "../internal/types/declarations.js";

/** The items that share a key, in their original order. */
export interface IGrouping<K, T> extends Enumerable<T> {
  /** The key. */
  readonly Key: K;
}

/** The interface at run time, for casts and `declareType`. */
export const IGrouping = /* @__PURE__ */ defineInterface<IGrouping<unknown, unknown>>("System.Linq.IGrouping`2", [
  IEnumerable,
]);
