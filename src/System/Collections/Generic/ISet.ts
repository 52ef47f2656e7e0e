import { ICollection } from "./ICollection.js";
import { defineInterface } from "../../internal/types/declarations.js";
import type { IReadOnlySet } from "./IReadOnlySet.js";
import type { Sequence } from "../../Sequence.js";

/** A collection without duplicates, which can be combined with others. */
export interface ISet<T> extends ICollection<T>, IReadOnlySet<T> {
  /** Adds an item, and returns whether it is new. */
  Add(item: T): boolean;
  /** Whether the item is present. */
  Contains(item: T): boolean;
  /** Removes the items that `other` has. */
  ExceptWith(other: Sequence<T>): void;
  /** Keeps only the items that `other` has too. */
  IntersectWith(other: Sequence<T>): void;
  /** Keeps the items that are in just one of the two. */
  SymmetricExceptWith(other: Sequence<T>): void;
  /** Adds the items of `other`. */
  UnionWith(other: Sequence<T>): void;
}

/** The interface at run time, for casts and `declareType`. */
export const ISet = /* @__PURE__ */ defineInterface<ISet<unknown>>("System.Collections.Generic.ISet`1", [ICollection]);
