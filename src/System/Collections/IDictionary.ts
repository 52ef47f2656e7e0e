import type { DictionaryEntry } from "./DictionaryEntry.js";
import { ICollection } from "./ICollection.js";
import type { IDictionaryEnumerator } from "./IDictionaryEnumerator.js";
import { defineInterface } from "../internal/types/declarations.js";

/** A collection of values by key, in which a missing key gives null. */
export interface IDictionary<K = unknown, V = unknown> extends ICollection<DictionaryEntry<K, V>> {
  /** Whether adding and removing are refused. */
  readonly IsFixedSize: boolean;
  /** Whether every change is refused. */
  readonly IsReadOnly: boolean;
  /** A live view of the keys. */
  readonly Keys: ICollection<K>;
  /** A live view of the values. */
  readonly Values: ICollection<V>;
  /** The value of a key, or null. */
  get_Item(key: K): V | null;
  /** Adds a key, or replaces its value. */
  set_Item(key: K, value: V): void;
  /** Adds a key, which must be new. */
  Add(key: K, value: V): void;
  /** Removes every entry. */
  Clear(): void;
  /** Whether the key is present. */
  Contains(key: K): boolean;
  /** Removes a key, if it is present. */
  Remove(key: K): void;
  /** A cursor before the first entry. */
  GetEnumerator(): IDictionaryEnumerator<K, V>;
}

/** The interface at run time, for casts and `declareType`. */
export const IDictionary = /* @__PURE__ */ defineInterface<IDictionary>("System.Collections.IDictionary", [
  ICollection,
]);
