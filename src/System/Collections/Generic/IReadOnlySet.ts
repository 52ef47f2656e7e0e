import { defineInterface } from "../../internal/types/declarations.js";
import { IReadOnlyCollection } from "./IReadOnlyCollection.js";
import type { Sequence } from "../../Sequence.js";

/** A collection without duplicates, which can be compared with others. */
export interface IReadOnlySet<T> extends IReadOnlyCollection<T> {
  /** Whether the item is present. */
  Contains(item: T): boolean;
  /** Whether `other` has every item of this set, and more. */
  IsProperSubsetOf(other: Sequence<T>): boolean;
  /** Whether this set has every item of `other`, and more. */
  IsProperSupersetOf(other: Sequence<T>): boolean;
  /** Whether `other` has every item of this set. */
  IsSubsetOf(other: Sequence<T>): boolean;
  /** Whether this set has every item of `other`. */
  IsSupersetOf(other: Sequence<T>): boolean;
  /** Whether the two have an item in common. */
  Overlaps(other: Sequence<T>): boolean;
  /** Whether the two have the same items, whatever their order and repeats. */
  SetEquals(other: Sequence<T>): boolean;
}

/** The interface at run time, for casts and `declareType`. */
export const IReadOnlySet = /* @__PURE__ */ defineInterface<IReadOnlySet<unknown>>(
  "System.Collections.Generic.IReadOnlySet`1",
  [IReadOnlyCollection],
);
