import { ICollection } from "./ICollection.js";
import { defineInterface } from "../../internal/types/declarations.js";
import type { IReadOnlyList } from "./IReadOnlyList.js";

/** A collection whose items are read and written by index. */
export interface IList<T> extends ICollection<T>, IReadOnlyList<T> {
  /** Replaces the item at an index. */
  set_Item(index: number, value: T): void;
  /** The index of the first item that equals `item`, or -1. */
  IndexOf(item: T): number;
  /** Adds an item before the one at `index`. */
  Insert(index: number, item: T): void;
  /** Removes the item at an index. */
  RemoveAt(index: number): void;
}

/** The interface at run time, for casts and `declareType`. */
export const IList = /* @__PURE__ */ defineInterface<IList<unknown>>("System.Collections.Generic.IList`1", [
  ICollection,
]);
