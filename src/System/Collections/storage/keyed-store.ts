import { END, type Reader } from "../base/enumerator.js";
import type { Table } from "./table.js";

/** A table in which each entry has a position, and which enumerates by position. */
export abstract class KeyedStore<K, V> implements Table<K, V> {
  abstract readonly count: number;
  /** One more than the last position. */
  abstract readonly end: number;
  abstract version: number;

  /** The position of a key, or else a negative number to pass to `insert`. */
  abstract find(key: K): number;
  /** Adds a key that `find` has just missed. */
  abstract insert(miss: number, key: K, value: V): void;
  abstract remove(key: K): boolean;
  abstract clear(): void;
  /** The first position from `position` on that holds an entry, or one that is not below `end`. */
  abstract skipGaps(position: number): number;
  abstract keyAt(position: number): K;
  abstract valueAt(position: number): V;
  abstract setValueAt(position: number, value: V): void;

  get(key: K): V | undefined {
    const position = this.find(key);
    return position < 0 ? undefined : this.valueAt(position);
  }

  add(key: K, value: V): boolean {
    const position = this.find(key);
    if (position < 0) this.insert(position, key, value);
    return position < 0;
  }

  set(key: K, value: V): boolean {
    const position = this.find(key);
    if (position < 0) this.insert(position, key, value);
    else this.setValueAt(position, value);
    return position < 0;
  }

  reader<T>(make: (key: K, value: V) => T): Reader<T> {
    let position = -1;
    return () => {
      position = this.skipGaps(position + 1);
      return position < this.end ? make(this.keyAt(position), this.valueAt(position)) : END;
    };
  }
}
