// Where lists keep their items: in an array of their own, in part of another list, or in someone else's.
import type { ArrayOf } from "../../../ArrayOf.js";
import { checkRoomFor, MOST_ITEMS, writeItem } from "../../../internal/arrays/items.js";
import { InvalidOperationException } from "../../../InvalidOperationException.js";
import { version } from "../base/enumerator.js";
import type { IList } from "../../IList.js";

/** Items by index. Callers check the indexes, and copy value types. */
export interface ListSource<T> {
  readonly count: number;
  readonly version: number;
  get(index: number): T;
}

export interface ListStore<T> extends ListSource<T> {
  /** What .NET would have reserved. The engine sizes the real array. */
  capacity: number;
  set(index: number, item: T): void;
  push(item: T): void;
  /** Puts `items` in the place of `count` items. It counts as a change even when both are none. */
  splice(index: number, count: number, items: readonly T[]): void;
}

/** The room that .NET gives a list for its first item. */
export const FIRST_CAPACITY = 4;

/** The capacity at which a full list, stack or queue next has room for `needed` items. */
export function grownCapacity(capacity: number, needed: number, least = FIRST_CAPACITY): number {
  checkRoomFor(needed);
  return Math.max(needed, Math.min(capacity * 2 || least, MOST_ITEMS));
}

/** The capacity after `TrimExcess`, which leaves a collection alone that is nine tenths full. */
export function trimmedCapacity(capacity: number, count: number): number {
  return count < Math.floor(capacity * 0.9) ? count : capacity;
}

export class ArrayStore<T> implements ListStore<T> {
  version = 0;

  constructor(
    private items: T[] = [],
    public capacity = items.length,
  ) {}

  get count(): number {
    return this.items.length;
  }

  get(index: number): T {
    return this.items[index] as T;
  }

  set(index: number, item: T): void {
    this.items[index] = item;
    this.version++;
  }

  push(item: T): void {
    if (this.items.length === this.capacity) this.capacity = grownCapacity(this.capacity, this.capacity + 1);
    this.items.push(item);
    this.version++;
  }

  pop(): T {
    this.version++;
    return this.items.pop() as T;
  }

  splice(index: number, count: number, added: readonly T[]): void {
    const { items } = this;
    const needed = items.length - count + added.length;
    if (needed > this.capacity) this.capacity = grownCapacity(this.capacity, needed);
    this.version++;
    if (index + count === items.length) {
      if (count === 1) items.pop();
      else items.length = index;
      for (const item of added) items.push(item);
    } else if (added.length === 0) items.splice(index, count);
    else if (added.length === 1) items.splice(index, count, added[0] as T);
    else this.items = items.slice(0, index).concat(added, items.slice(index + count));
  }
}

/** Part of another list. It is of use only until that list is changed by some other way. */
export class RangeStore<T> implements ListStore<T> {
  readonly #whole: ListStore<T>;
  readonly #start: number;
  #count: number;
  #version: number;

  constructor(whole: ListStore<T>, start: number, count: number) {
    this.#whole = whole;
    this.#start = start;
    this.#count = count;
    this.#version = whole.version;
  }

  get version(): number {
    this.#checkCurrent();
    return this.#version;
  }

  get count(): number {
    this.#checkCurrent();
    return this.#count;
  }

  get capacity(): number {
    return this.#whole.capacity;
  }

  set capacity(_value: number) {
    // The room belongs to the whole list.
  }

  get(index: number): T {
    return this.#whole.get(this.#start + index);
  }

  set(index: number, item: T): void {
    this.#whole.set(this.#start + index, item);
    this.#version = this.#whole.version;
  }

  push(item: T): void {
    this.splice(this.count, 0, [item]);
  }

  splice(index: number, count: number, items: readonly T[]): void {
    this.#whole.splice(this.#start + index, count, items);
    this.#count += items.length - count;
    this.#version = this.#whole.version;
  }

  #checkCurrent(): void {
    if (this.#whole.version !== this.#version)
      throw new InvalidOperationException("This range is out of date: its list has changed since GetRange.");
  }
}

/** What a store needs of a list that is not its own. */
export type ForeignList<T> = Pick<IList<T>, "Count" | "get_Item" | "set_Item" | "Insert" | "RemoveAt"> & {
  readonly [version]?: number;
};

/** Any list, reached through its public members. */
export class AdapterStore<T> implements ListStore<T> {
  constructor(readonly list: ForeignList<T>) {}

  get version(): number {
    return this.list[version] ?? 0;
  }

  get count(): number {
    return this.list.Count;
  }

  get capacity(): number {
    return this.count;
  }

  set capacity(_value: number) {
    // The list manages its own room.
  }

  get(index: number): T {
    return this.list.get_Item(index);
  }

  set(index: number, item: T): void {
    this.list.set_Item(index, item);
  }

  push(item: T): void {
    this.list.Insert(this.count, item);
  }

  splice(index: number, count: number, items: readonly T[]): void {
    for (let i = index + count - 1; i >= index; i--) this.list.RemoveAt(i);
    for (const item of items) this.list.Insert(index++, item);
  }
}

/** An array as a list. Whoever holds it must refuse to add and remove, as the size of an array is fixed. */
export function arrayAsList<T>(array: ArrayOf<T>): ForeignList<T> {
  const members = {
    get Count() {
      return array.length;
    },
    get_Item: (index: number) => array[index] as T,
    set_Item(index: number, item: T) {
      writeItem(array, index, item);
    },
  };
  return members as ForeignList<T>;
}
