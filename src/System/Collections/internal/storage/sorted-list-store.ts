import { checkRoomFor } from "../../../internal/arrays/items.js";
import { compareByDefault, comparerFailure, comparisonOf } from "../../../internal/arrays/order.js";
import { checkNotNull, checkRange, INT32_MAX } from "../../../internal/runtime/guards.js";
import { version } from "../base/enumerator.js";
import type { IComparer } from "../../IComparer.js";
import { grownCapacity, type ForeignList } from "./list-store.js";
import { TreeStore } from "./tree-store.js";

/** The one implementation of both sorted lists: a tree that reports the capacity of an array, and fails as one. */
export class SortedListStore<K, V> extends TreeStore<K, V> {
  #capacity: number;
  readonly #firstCapacity: number;

  constructor(comparer: IComparer<K> | null, capacity: number, firstCapacity: number) {
    const compare = comparisonOf(comparer);
    super((key, held) => {
      try {
        return 0 - compare(held, key);
      } catch (thrown) {
        throw comparerFailure(thrown);
      }
    }, compare === compareByDefault);
    this.#capacity = capacity;
    this.#firstCapacity = firstCapacity;
  }

  get capacity(): number {
    return this.#capacity;
  }

  set capacity(value: number) {
    checkRange(value, this.count, INT32_MAX, "value");
    checkRoomFor(value);
    this.#capacity = value;
  }

  override put(key: K, value: V, replaces: boolean): boolean {
    const isNew = super.put(key, value, replaces);
    if (this.count > this.#capacity) this.#capacity = grownCapacity(this.#capacity, this.count, this.#firstCapacity);
    return isNew;
  }

  indexOfKey(key: K): number {
    checkNotNull(key, "key");
    return Math.max(this.find(key), -1);
  }

  /** Returns an `index` argument, once it is known to be a position. */
  checked(index: number): number {
    checkRange(index, 0, this.count - 1, "index");
    return index;
  }
}

/** The keys or the values of a tree as a list, which must only be read. */
export function columnOf<T>(tree: TreeStore<unknown, unknown>, itemAt: (index: number) => T): ForeignList<T> {
  const members = {
    get Count() {
      return tree.count;
    },
    get [version]() {
      return tree.version;
    },
    get_Item: itemAt,
  };
  return members as ForeignList<T>;
}
