import type { ArrayOf } from "../ArrayOf.js";
import { IEnumerable } from "./IEnumerable.js";
import { defineInterface } from "../internal/types/declarations.js";

/** A sequence that knows its size. */
export interface ICollection<T = unknown> extends IEnumerable<T> {
  /** The number of items. */
  readonly Count: number;
  /** Whether this is a view that `Synchronized` made. A collection of your own need not say. */
  readonly IsSynchronized?: boolean;
  /** The object to lock while using the collection. A collection of your own need not have one. */
  readonly SyncRoot?: unknown;
  /** Copies the items into `array`, from `index` on. */
  CopyTo(array: ArrayOf<T>, index: number): void;
}

/** The interface at run time, for casts and `declareType`. */
export const ICollection = /* @__PURE__ */ defineInterface<ICollection>("System.Collections.ICollection", [
  IEnumerable,
]);
