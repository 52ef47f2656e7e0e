import { ICollection } from "./ICollection.js";
import { defineInterface } from "../../internal/types/declarations.js";
import type { IReadOnlyDictionary } from "./IReadOnlyDictionary.js";

/** A collection whose values are read and written by key. */
export interface IDictionary<K, V> extends IReadOnlyDictionary<K, V> {
  /** Whether every change is refused. */
  readonly IsReadOnly: boolean;
  /** Adds a key, or replaces its value. */
  set_Item(key: K, value: V): void;
  /** Adds a key, which must be new. */
  Add(key: K, value: V): void;
  /** Removes every entry. */
  Clear(): void;
  /** Removes a key, and returns whether it was present. */
  Remove(key: K): boolean;
}

/** The interface at run time, for casts and `declareType`. */
export const IDictionary = /* @__PURE__ */ defineInterface<IDictionary<unknown, unknown>>(
  "System.Collections.Generic.IDictionary`2",
  [ICollection],
);
