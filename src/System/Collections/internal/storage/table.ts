import type { Reader } from "../base/enumerator.js";

/** What a dictionary needs of its store. Callers copy value types, and never store undefined. */
export interface Table<K, V> {
  readonly count: number;
  /** Adding a key raises it. Callers decide whether other changes do. */
  version: number;
  get(key: K): V | undefined;
  /** Adds a key unless it is present, and returns whether it did. */
  add(key: K, value: V): boolean;
  /** Adds a key or replaces its value, and returns whether it is new. */
  set(key: K, value: V): boolean;
  /** Removes a key, and returns whether it was present. */
  remove(key: K): boolean;
  clear(): void;
  /** Reads what `make` makes of each entry. */
  reader<T>(make: (key: K, value: V) => T): Reader<T>;
}
