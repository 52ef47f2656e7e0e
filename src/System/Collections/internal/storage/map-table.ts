import { END, type Reader } from "../base/enumerator.js";
import type { IEqualityComparer } from "../../IEqualityComparer.js";
import { BY_HASH, HashStore, mapIsFull } from "./hash-store.js";
import type { Table } from "./table.js";

/**
 * A table in the order of adding, which is a Map's own, so the values can lie in one and need no positions. A key that
 * a Map cannot judge is filed under the equal key that came first, which the hash table finds.
 */
export class MapTable<K, V> implements Table<K, V> {
  version = 0;
  readonly #values = new Map<unknown, V>();
  readonly #firstKeys: HashStore<K, 0>;

  constructor(comparer: IEqualityComparer<K> | null | undefined) {
    this.#firstKeys = new HashStore(comparer);
  }

  get count(): number {
    return this.#values.size;
  }

  get(key: K): V | undefined {
    return this.#values.get(this.#filedUnder(key));
  }

  add(key: K, value: V): boolean {
    const filed = this.#filedUnder(key);
    return !this.#values.has(filed) && this.#write(filed, key, value);
  }

  set(key: K, value: V): boolean {
    return this.#write(this.#filedUnder(key), key, value);
  }

  remove(key: K): boolean {
    const removed = this.#values.delete(this.#filedUnder(key));
    if (removed && this.#firstKeys.count > 0) this.#firstKeys.remove(key);
    return removed;
  }

  clear(): void {
    this.#values.clear();
    this.#firstKeys.clear();
  }

  reader<T>(make: (key: K, value: V) => T): Reader<T> {
    const entries = this.#values.entries();
    return () => {
      const { done, value } = entries.next();
      return done ? END : make(value[0] as K, value[1]);
    };
  }

  /** BY_HASH for a key that goes by hash code, and is absent. */
  #filedUnder(key: K): unknown {
    const native = this.#firstKeys.nativeKey(key);
    if (native !== BY_HASH) return native;
    const position = this.#firstKeys.find(key);
    return position < 0 ? BY_HASH : this.#firstKeys.keyAt(position);
  }

  /** Returns whether the key is new. */
  #write(filed: unknown, key: K, value: V): boolean {
    const { size } = this.#values;
    try {
      this.#values.set(filed === BY_HASH ? key : filed, value);
    } catch (cause) {
      throw mapIsFull(size, cause);
    }
    if (filed === BY_HASH) this.#firstKeys.add(key, 0);
    if (this.#values.size === size) return false;
    this.version++;
    return true;
  }
}
