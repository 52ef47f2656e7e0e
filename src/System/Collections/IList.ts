import { ICollection } from "./ICollection.js";
import { defineInterface } from "../internal/types/declarations.js";

/** A collection whose items are reached by index. */
export interface IList<T = unknown> extends ICollection<T> {
  /** Whether adding and removing are refused. */
  readonly IsFixedSize: boolean;
  /** Whether every change is refused. */
  readonly IsReadOnly: boolean;
  /** The item at an index. */
  get_Item(index: number): T;
  /** Replaces the item at an index. */
  set_Item(index: number, value: T): void;
  /** Adds an item at the end, and returns its index. */
  Add(value: T): number;
  /** Removes every item. */
  Clear(): void;
  /** Whether an item equals `value`. */
  Contains(value: T): boolean;
  /** The index of the first item that equals `value`, or -1. */
  IndexOf(value: T): number;
  /** Adds an item before the one at `index`. */
  Insert(index: number, value: T): void;
  /** Removes the first item that equals `value`, if there is one. */
  Remove(value: T): void;
  /** Removes the item at an index. */
  RemoveAt(index: number): void;
}

/** The interface at run time, for casts and `declareType`. */
export const IList = /* @__PURE__ */ defineInterface<IList>("System.Collections.IList", [ICollection]);
