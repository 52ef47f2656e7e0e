import { END, type Reader } from "../base/enumerator.js";
import type { Table } from "./table.js";

/** A table in which each entry has a position, and which enumerates by position. */
export abstract class KeyedStore<K, V> implements Table<K, V> {
  abstract readonly count: number;
  /** One more than the last position. */
  abstract readonly end: number;
  abstract version: number;

  /** The position of a key, or else a negative number. */
  abstract find(key: K): number;
  abstract get(key: K): V | undefined;
  /** Adds a key and returns true; or, if it is present, gives it the value only if `replaces`. */
  abstract put(key: K, value: V, replaces: boolean): boolean;
  abstract remove(key: K): boolean;
  abstract clear(): void;
  /** The first position from `position` on that holds an entry, or one that is not below `end`. */
  abstract skipGaps(position: number): number;
  abstract keyAt(position: number): K;
  abstract valueAt(position: number): V;
  abstract setValueAt(position: number, value: V): void;

  add(key: K, value: V): boolean {
    return this.put(key, value, false);
  }

  set(key: K, value: V): boolean {
    return this.put(key, value, true);
  }

  reader<T>(make: (key: K, value: V) => T): Reader<T> {
    let position = -1;
    return () => {
      position = this.skipGaps(position + 1);
      return position < this.end ? make(this.keyAt(position), this.valueAt(position)) : END;
    };
  }
}
