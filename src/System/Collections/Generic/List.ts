import { IList as ClassicList } from "../IList.js";
import { byValue, tabulate } from "../../internal/arrays/items.js";
import { checkSection, findArguments, searchBackward, searchForward } from "../../internal/arrays/ranges.js";
import type { Converter } from "../../Converter.js";
import { itemsFromJson, type JsonReader } from "../internal/base/json.js";
import { implement } from "../../internal/types/declarations.js";
import { defaultItem, withItemType } from "../../internal/types/default-value.js";
import { IReadOnlyList } from "./IReadOnlyList.js";
import type { Predicate } from "../../Predicate.js";
import { checkFunction } from "../../internal/runtime/guards.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { store } from "../internal/base/collection.js";
import { checkCapacity, initialItems } from "../internal/base/constructors.js";
import { FullList, removeItem } from "../internal/base/list.js";
import { sliceOf } from "../internal/base/readable-list.js";
import { ReadOnlyCollection } from "../ObjectModel/ReadOnlyCollection.js";
import { ArrayStore, grownCapacity, trimmedCapacity } from "../internal/storage/list-store.js";
import { IList } from "./IList.js";
import type { Sequence } from "../../Sequence.js";

/**
 * A list that grows as needed.
 *
 * @example
 * ```ts
 * import { Console } from "tscorlib/System";
 * import { List } from "tscorlib/System/Collections/Generic";
 *
 * const sizes = new List([10, 9]);
 * sizes.Add(100);
 * sizes.Sort();
 * Console.WriteLine("{0} of {1}", sizes.get_Item(0), sizes.Count); // 9 of 3
 * ```
 */
export class List<T> extends FullList<T> implements IList<T> {
  static override [fullName] = "System.Collections.Generic.List`1";

  static {
    implement(this, ClassicList, IList, IReadOnlyList);
  }

  /** An empty list. */
  constructor(capacity?: number);
  /** A list of the items of any iterable. */
  constructor(collection: Sequence<T>);
  constructor(source?: number | Sequence<T>) {
    super(new ArrayStore(...initialItems(source, "collection")));
  }

  /**
   * Reads what `toJSON` writes.
   * @param readItem Makes an item from its JSON, as `Decimal.fromJSON` does. Null items are left as they are.
   * @throws {@link ArgumentException} when it is no array.
   */
  static fromJSON<T = unknown>(this: void, json: unknown, readItem?: JsonReader<T>): List<T> {
    return new List(itemsFromJson(json, readItem));
  }

  /** Adds an item at the end, in constant time on average. */
  Add(item: T): void {
    this[store].push(byValue(item));
  }

  /** Removes the first item that equals `item`, and returns whether there was one. */
  Remove(item: T): boolean {
    return removeItem(this, item);
  }

  /** Removes every match in one pass, and returns how many there were. */
  RemoveAll(match: Predicate<T>): number {
    const items = this[store];
    const matches = this.#matchAt(match);
    const kept: T[] = [];
    for (let i = 0; i < items.count; i++) if (!matches(i)) kept.push(items.get(i));
    const removed = items.count - kept.length;
    if (removed > 0) items.splice(0, items.count, kept);
    return removed;
  }

  /** A new list of `count` items from `index` on. */
  GetRange(index: number, count: number): List<T> {
    checkSection(this.Count, index, count);
    return withItemType(new List(sliceOf(this[store], index, count)), this);
  }

  /** The same as {@link List.GetRange}. */
  Slice(start: number, length: number): List<T> {
    return this.GetRange(start, length);
  }

  /** A view that shows changes to this list, but cannot make any. */
  AsReadOnly(): ReadOnlyCollection<T> {
    return withItemType(new ReadOnlyCollection(this), this);
  }

  /** The index of the first match, or -1. */
  FindIndex(match: Predicate<T>): number;
  /** The index of the first match from `startIndex` on, or -1. */
  FindIndex(startIndex: number, match: Predicate<T>): number;
  /** The index of the first match in a range, or -1. */
  FindIndex(startIndex: number, count: number, match: Predicate<T>): number;
  FindIndex(...args: unknown[]): number {
    const [start, count, match] = findArguments<T>(args);
    return searchForward(this.Count, start, count, this.#matchAt(match));
  }

  /** The index of the last match, or -1. */
  FindLastIndex(match: Predicate<T>): number;
  /** The index of the last match up to `startIndex`, or -1. */
  FindLastIndex(startIndex: number, match: Predicate<T>): number;
  /** The index of the last match among the `count` items that end at `startIndex`, or -1. */
  FindLastIndex(startIndex: number, count: number, match: Predicate<T>): number;
  FindLastIndex(...args: unknown[]): number {
    const [start, count, match] = findArguments<T>(args);
    return searchBackward(this.Count, start, count, this.#matchAt(match));
  }

  /** The first match. With none it gives `default(T)`, which is null unless the list is `typed`. */
  Find(match: Predicate<T>): T | null {
    const index = this.FindIndex(match);
    return index < 0 ? defaultItem(this) : this.get_Item(index);
  }

  /** The last match. With none it gives `default(T)`, which is null unless the list is `typed`. */
  FindLast(match: Predicate<T>): T | null {
    const index = this.FindLastIndex(match);
    return index < 0 ? defaultItem(this) : this.get_Item(index);
  }

  /** The matches, in a new list. */
  FindAll(match: Predicate<T>): List<T> {
    const matches = this.#matchAt(match);
    const found = withItemType(new List<T>(), this);
    for (let i = 0; i < this.Count; i++) if (matches(i)) found.Add(this[store].get(i));
    return found;
  }

  /** Whether any item matches. */
  Exists(match: Predicate<T>): boolean {
    return this.FindIndex(match) >= 0;
  }

  /** Whether every item matches. */
  TrueForAll(match: Predicate<T>): boolean {
    checkFunction(match, "match");
    return !this.Exists((item) => !match(item));
  }

  /** A new list of what `converter` makes of each item. It is given the item alone, and no index. */
  ConvertAll<Output>(converter: Converter<T, Output>): List<Output> {
    checkFunction(converter, "converter");
    return new List(tabulate(this.Count, (i) => converter(this.get_Item(i))));
  }

  /**
   * Calls `action` with each item.
   * @throws {@link InvalidOperationException} when it changes the list.
   */
  ForEach(action: (obj: T) => void): void {
    checkFunction(action, "action");
    for (const item of this) action(item);
  }

  /** Raises `Capacity` to at least `capacity`, and returns it. */
  EnsureCapacity(capacity: number): number {
    checkCapacity(capacity);
    if (capacity > this.Capacity) this.Capacity = grownCapacity(this.Capacity, capacity);
    return this.Capacity;
  }

  /** Lowers `Capacity` to `Count`, unless the list is nine tenths full. */
  TrimExcess(): void {
    this.Capacity = trimmedCapacity(this.Capacity, this.Count);
  }

  #matchAt(match: Predicate<T>): (index: number) => boolean {
    checkFunction(match, "match");
    return (index) => match(byValue(this[store].get(index)));
  }
}
