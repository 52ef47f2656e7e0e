import { checkRange } from "../../../internal/runtime/guards.js";
import type { IEqualityComparer } from "../../IEqualityComparer.js";
import { END, type Reader } from "../base/enumerator.js";
import { HashStore } from "./hash-store.js";
import type { Table } from "./table.js";

interface Entry<K, V> {
  readonly key: K;
  value: V;
}

/** A table whose entries stay in the order that they were put in, and can be reached by position. */
export class OrderedTable<K, V> implements Table<K, V> {
  version = 0;
  readonly #inOrder: Entry<K, V>[] = [];
  readonly #byKey: HashStore<K, Entry<K, V>>;

  constructor(comparer: IEqualityComparer<K> | null) {
    this.#byKey = new HashStore(comparer);
  }

  get count(): number {
    return this.#inOrder.length;
  }

  at(index: number): Entry<K, V> {
    checkRange(index, 0, this.count - 1, "index");
    return this.#inOrder[index] as Entry<K, V>;
  }

  get(key: K): V | undefined {
    return this.#byKey.get(key)?.value;
  }

  add(key: K, value: V, index = this.count): boolean {
    const entry = { key, value };
    if (!this.#byKey.add(key, entry)) return false;
    this.#inOrder.splice(index, 0, entry);
    this.version++;
    return true;
  }

  set(key: K, value: V): boolean {
    const entry = this.#byKey.get(key);
    if (entry) entry.value = value;
    return !entry && this.add(key, value);
  }

  remove(key: K): boolean {
    const entry = this.#byKey.get(key);
    if (entry) this.#inOrder.splice(this.#inOrder.indexOf(entry), 1);
    return this.#byKey.remove(key);
  }

  clear(): void {
    this.#inOrder.length = 0;
    this.#byKey.clear();
  }

  reader<T>(make: (key: K, value: V) => T): Reader<T> {
    return (index) => {
      const entry = this.#inOrder[index];
      return entry ? make(entry.key, entry.value) : END;
    };
  }
}
