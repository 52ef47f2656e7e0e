/**
 * Where dictionaries and sets keep their entries. Each entry has a position, and enumeration goes by position. Callers
 * copy value types, and decide which changes end an enumeration.
 */
export interface KeyedStore<K, V> {
  readonly count: number;
  /** One more than the last position. */
  readonly end: number;
  version: number;
  /** The position of a key, or else a negative number to pass to `insert`. */
  find(key: K): number;
  /** Adds a key that `find` has just missed. It always counts as a change. */
  insert(miss: number, key: K, value: V): void;
  /** Removes a key, and returns whether it was present. */
  remove(key: K): boolean;
  clear(): void;
  /** The first position from `position` on that holds an entry, or one that is not below `end`. */
  skipGaps(position: number): number;
  keyAt(position: number): K;
  valueAt(position: number): V;
  setValueAt(position: number, value: V): void;
}
