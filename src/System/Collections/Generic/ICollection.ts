import type { ArrayOf } from "../../ArrayOf.js";
import { IEnumerable } from "./IEnumerable.js";
import { defineInterface } from "../../internal/types/declarations.js";
import type { IReadOnlyCollection } from "./IReadOnlyCollection.js";

/** A collection to which items are added, and from which they are removed. */
export interface ICollection<T> extends IReadOnlyCollection<T> {
  /** Whether every change is refused. */
  readonly IsReadOnly: boolean;
  /** Adds an item. */
  Add(item: T): void;
  /** Removes every item. */
  Clear(): void;
  /** Whether an item equals `item`. */
  Contains(item: T): boolean;
  /** Copies the items into `array`, from `arrayIndex` on. */
  CopyTo(array: ArrayOf<T>, arrayIndex: number): void;
  /** Removes the first item that equals `item`, and returns whether there was one. */
  Remove(item: T): boolean;
}

/** The interface at run time, for casts and `declareType`. */
export const ICollection = /* @__PURE__ */ defineInterface<ICollection<unknown>>(
  "System.Collections.Generic.ICollection`1",
  [IEnumerable],
);
