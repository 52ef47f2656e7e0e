import type { ArrayOf } from "../../../ArrayOf.js";
import { copyRange } from "../../../internal/arrays/copy.js";
import { byValue, tabulate } from "../../../internal/arrays/items.js";
import { areEqual } from "../../../internal/runtime/equality.js";
import { checkRange } from "../../../internal/runtime/guards.js";
import type { ListSource } from "../storage/list-store.js";
import { BaseCollection, store } from "./collection.js";
import { END, openReader, version, type Reader } from "./enumerator.js";

/** A collection whose items are read by index. */
export abstract class ReadableList<T, Store extends ListSource<T> = ListSource<T>> extends BaseCollection<T, Store> {
  protected constructor(items: Store) {
    super();
    this[store] = items;
  }

  /** The number of items. */
  get Count(): number {
    return this[store].count;
  }

  /**
   * The item at an index.
   * @throws {@link ArgumentOutOfRangeException} when there is none.
   */
  get_Item(index: number): T {
    const items = this[store];
    checkRange(index, 0, items.count - 1, "index");
    return byValue(items.get(index));
  }

  /** Whether an item equals `item`. */
  Contains(item: T): boolean {
    return this.IndexOf(item) >= 0;
  }

  /** The index of the first item that equals `item`, or -1. */
  IndexOf(item: T): number {
    const items = this[store];
    for (let i = 0, { count } = items; i < count; i++) if (areEqual(items.get(i), item)) return i;
    return -1;
  }

  /** Copies the items into `array`, from `index` on. */
  CopyTo(array: ArrayOf<T>, index: number): void {
    const items = this[store];
    copyRange(sliceOf(items, 0, items.count), 0, array, index, items.count);
  }

  get [version](): number {
    return this[store].version;
  }

  [openReader](): Reader<T> {
    const items = this[store];
    return (index) => (index < items.count ? byValue(items.get(index)) : END);
  }
}

/** A range of a store, with value types not yet copied. */
export function sliceOf<T>(items: ListSource<T>, index: number, count: number): T[] {
  return tabulate(count, (i) => items.get(index + i));
}
