// An introsort. It is not stable, and programs can see where equal items land, so its thresholds and its choice of
// pivot are those that give .NET's results. It sorts a scratch array, so a comparer that fails loses no item.
import { ArgumentException } from "../../ArgumentException.js";
import type { ArrayOf } from "../../ArrayOf.js";
import type { Comparison } from "../../Comparison.js";
import { tabulate } from "./items.js";
import { compareByDefault, comparerFailure } from "./order.js";

const LONGEST_INSERTION_SORT = 16;

/** Sorts `items`, which the caller must own: after an exception they are of no use. */
export function sortScratch<T>(items: T[], compare: Comparison<T>): ArrayLike<T> {
  if (compare !== compareByDefault) return new Sorter(items, compare).sort(0);
  // Equal numbers cannot be told apart, so any algorithm will do.
  if (items.length > LONGEST_INSERTION_SORT && items.every(isPlainNumber))
    return new Float64Array(items as number[]).sort() as ArrayLike<unknown> as ArrayLike<T>;
  return new Sorter(items, compare).sort(gatherNaNs(items, (item) => item));
}

/** Sorts a range of `keys` in place, and moves each of `items` along with its key. */
export function sortSection<K>(
  keys: ArrayOf<K>,
  items: ArrayOf<unknown> | null,
  index: number,
  length: number,
  compare: Comparison<K>,
): void {
  const section = <T>(array: ArrayOf<T>): T[] => tabulate(length, (i) => array[index + i] as T);
  if (!items) {
    const sorted = sortScratch(section(keys), compare);
    for (let i = 0; i < length; i++) keys[index + i] = sorted[i] as K;
    return;
  }
  const [oldKeys, oldItems] = [section(keys), section(items)];
  sortedIndexes(oldKeys, compare).forEach((from, to) => {
    keys[index + to] = oldKeys[from] as K;
    items[index + to] = oldItems[from];
  });
}

/** The indexes of `keys`, in the order into which sorting would put them. */
function sortedIndexes<T>(keys: readonly T[], compare: Comparison<T>): number[] {
  const indexes = tabulate(keys.length, (i) => i);
  const start = compare === compareByDefault ? gatherNaNs(indexes, (i) => keys[i]) : 0;
  return new Sorter(indexes, (i, j) => compare(keys[i] as T, keys[j] as T)).sort(start);
}

const isPlainNumber = (item: unknown): boolean =>
  typeof item === "number" && !Number.isNaN(item) && !Object.is(item, -0);

/** Swaps the NaNs among numbers to the front, where they belong, and returns how many there are. */
function gatherNaNs<T>(items: T[], keyOf: (item: T) => unknown): number {
  let count = 0;
  if (!items.every((item) => typeof keyOf(item) === "number")) return count;
  for (let i = 0; i < items.length; i++) if (Number.isNaN(keyOf(items[i] as T))) swap(items, count++, i);
  return count;
}

function swap(items: unknown[], i: number, j: number): void {
  const item = items[i];
  items[i] = items[j];
  items[j] = item;
}

/** Ranges include both `first` and `last`. */
class Sorter<T> {
  readonly #items: T[];
  readonly #compare: Comparison<T>;
  #ranOffTheEnd = false;

  constructor(items: T[], compare: Comparison<T>) {
    this.#items = items;
    this.#compare = compare;
  }

  sort(first: number): T[] {
    const { length } = this.#items;
    try {
      this.#sortRange(first, length - 1, 2 * (32 - Math.clz32(length - first)));
    } catch (thrown) {
      throw this.#ranOffTheEnd ? thrown : comparerFailure(thrown);
    }
    return this.#items;
  }

  #sortRange(first: number, last: number, splitsLeft: number): void {
    const size = last - first + 1;
    if (size === 2) this.#orderTwo(first, last);
    else if (size === 3) this.#orderThree(first, first + 1, last);
    else if (size <= LONGEST_INSERTION_SORT) this.#insertEach(first, last);
    else if (splitsLeft === 0) this.#sortByHeap(first, size);
    else {
      const pivot = this.#split(first, last);
      this.#sortRange(pivot + 1, last, splitsLeft - 1);
      this.#sortRange(first, pivot - 1, splitsLeft - 1);
    }
  }

  #orderTwo(i: number, j: number): void {
    if (this.#compare(this.#items[i] as T, this.#items[j] as T) > 0) swap(this.#items, i, j);
  }

  #orderThree(i: number, j: number, k: number): void {
    this.#orderTwo(i, j);
    this.#orderTwo(i, k);
    this.#orderTwo(j, k);
  }

  #insertEach(first: number, last: number): void {
    const items = this.#items;
    for (let next = first + 1; next <= last; next++) {
      const item = items[next] as T;
      let gap = next;
      for (; gap > first && this.#compare(item, items[gap - 1] as T) < 0; gap--) items[gap] = items[gap - 1] as T;
      items[gap] = item;
    }
  }

  /** Partitions around the median of the ends and the middle, and returns where that lands. */
  #split(first: number, last: number): number {
    const items = this.#items;
    const middle = (first + last) >>> 1;
    this.#orderThree(first, middle, last);
    const pivot = items[middle] as T;
    const parked = last - 1;
    swap(items, middle, parked);
    let up = first;
    for (let down = parked; ;) {
      while (this.#compare(items[++up] as T, pivot) < 0) if (up === last) throw this.#contradiction();
      while (this.#compare(pivot, items[--down] as T) < 0) if (down === first) throw this.#contradiction();
      if (up >= down) break;
      swap(items, up, down);
    }
    swap(items, up, parked);
    return up;
  }

  #contradiction(): ArgumentException {
    this.#ranOffTheEnd = true;
    return new ArgumentException("Cannot sort: the comparer contradicts itself. It must return 0 for equal items.");
  }

  #sortByHeap(first: number, size: number): void {
    for (let node = (size >> 1) - 1; node >= 0; node--) this.#sink(first, node, size);
    for (let left = size - 1; left > 0; left--) {
      swap(this.#items, first, first + left);
      this.#sink(first, 0, left);
    }
  }

  #sink(root: number, node: number, size: number): void {
    const isBelow = (i: number, j: number): boolean =>
      this.#compare(this.#items[root + i] as T, this.#items[root + j] as T) < 0;
    for (let child = 2 * node + 1; child < size; node = child, child = 2 * node + 1) {
      if (child + 1 < size && isBelow(child, child + 1)) child++;
      if (!isBelow(node, child)) return;
      swap(this.#items, root + node, root + child);
    }
  }
}
