// What the lists that can change share, in two steps: changing single items, and working on ranges.
import type { ArrayOf } from "../../../ArrayOf.js";
import { copyRange } from "../../../internal/arrays/copy.js";
import { byValue, checkRoomFor, itemsOf, tabulate } from "../../../internal/arrays/items.js";
import { binarySearch, comparisonOf } from "../../../internal/arrays/order.js";
import { checkFits, checkSection, searchBackward, searchForward } from "../../../internal/arrays/ranges.js";
import { sortScratch } from "../../../internal/arrays/sort.js";
import type { Comparison } from "../../../Comparison.js";
import { withItemType } from "../../../internal/types/default-value.js";
import { InvalidOperationException } from "../../../InvalidOperationException.js";
import { NotSupportedException } from "../../../NotSupportedException.js";
import { areEqual } from "../../../internal/runtime/equality.js";
import { checkNonNegative, checkRange, INT32_MAX } from "../../../internal/runtime/guards.js";
import type { IComparer } from "../../IComparer.js";
import { FIRST_CAPACITY, type ListStore } from "../storage/list-store.js";
import { followsClassicRules, store } from "./collection.js";
import { version } from "./enumerator.js";
import { ReadableList, sliceOf } from "./readable-list.js";
import type { Sequence } from "../../../Sequence.js";

/** Which changes a list allows. */
export const access = Symbol("access");
export type Access = "any" | "fixed size" | "read-only";

/** A list whose single items can be changed. */
export abstract class EditableList<T> extends ReadableList<T, ListStore<T>> {
  [access]: Access = "any";

  /** Whether every change is refused. */
  get IsReadOnly(): boolean {
    return this[access] === "read-only";
  }

  /** Whether adding and removing are refused. */
  get IsFixedSize(): boolean {
    return this[access] !== "any";
  }

  /**
   * Replaces the item at an index.
   * @throws {@link ArgumentOutOfRangeException} when there is none.
   */
  set_Item(index: number, value: T): void {
    const items = writable(this);
    checkRange(index, 0, items.count - 1, "index");
    items.set(index, byValue(value));
  }

  /** Adds an item before the one at `index`, or at the end when that is `Count`. */
  Insert(index: number, item: T): void {
    const items = resizable(this);
    checkRange(index, 0, items.count, "index");
    items.splice(index, 0, [byValue(item)]);
  }

  /** Removes the item at an index, and moves the later ones down. */
  RemoveAt(index: number): void {
    const items = resizable(this);
    checkRange(index, 0, items.count - 1, "index");
    items.splice(index, 1, []);
  }

  /** Removes every item. */
  Clear(): void {
    const items = resizable(this);
    items.splice(0, items.count, []);
  }
}

/** The store of a list whose items may be replaced. */
export function writable<T>(list: EditableList<T>): ListStore<T> {
  if (list[access] === "read-only") throw new NotSupportedException("Cannot change the list: it is read-only.");
  return list[store];
}

/** The store of a list that may grow and shrink. */
export function resizable<T>(list: EditableList<T>): ListStore<T> {
  if (list[access] === "any") return list[store];
  throw new NotSupportedException(`Cannot change the size of a ${list[access]} list.`);
}

/** Removes the first item that equals `item`, and returns whether there was one. */
export function removeItem<T>(list: EditableList<T>, item: T): boolean {
  resizable(list);
  const index = list.IndexOf(item);
  if (index >= 0) list.RemoveAt(index);
  return index >= 0;
}

type Section<Rest extends unknown[]> = [index: number, count: number, ...Rest];

/** The one implementation of `List` and `ArrayList`. */
export abstract class FullList<T> extends EditableList<T> {
  /** How many items there is room for. It grows as in .NET, but the engine decides what is really reserved. */
  get Capacity(): number {
    return this[store].capacity;
  }

  set Capacity(value: number) {
    const items = resizable(this);
    checkRange(value, items.count, INT32_MAX, "value");
    checkRoomFor(value);
    // An ArrayList that has had room never gives all of it up.
    const keepsSome = value === 0 && items.capacity > 0 && followsClassicRules(this);
    items.capacity = keepsSome ? FIRST_CAPACITY : value;
  }

  /** Adds the items of any iterable at the end. */
  AddRange(collection: Sequence<T>): void {
    this.InsertRange(resizable(this).count, collection);
  }

  /** Adds the items of any iterable before the one at `index`. */
  InsertRange(index: number, collection: Sequence<T>): void {
    const items = resizable(this);
    const added = itemsOf(collection, followsClassicRules(this) ? "c" : "collection");
    checkRange(index, 0, items.count, "index");
    if (added.length > 0) items.splice(index, 0, added);
  }

  /** Removes `count` items from `index` on. */
  RemoveRange(index: number, count: number): void {
    const items = resizable(this);
    checkSection(items.count, index, count);
    if (count > 0) items.splice(index, count, []);
  }

  /** The index of the first item that equals `item`, or -1. It searches `count` items from `startIndex` on. */
  override IndexOf(item: T, startIndex?: number, count?: number): number {
    const items = this[store];
    // These two checks only decide which of several bad arguments is blamed, and by what name.
    if (startIndex !== undefined && startIndex > items.count && !followsClassicRules(this))
      checkRange(startIndex, 0, items.count, "index");
    if (count !== undefined && Number(startIndex) < 0) checkRange(count, 0, items.count - Number(startIndex), "count");
    return searchForward(items.count, startIndex, count, (i) => areEqual(items.get(i), item));
  }

  /** The index of the last item that equals `item`, or -1. It searches `count` items back from `startIndex`. */
  LastIndexOf(item: T, startIndex?: number, count?: number): number {
    const items = this[store];
    if (startIndex === undefined) startIndex = items.count - 1;
    else if (items.count === 0 && (count !== undefined || startIndex < 0)) return -1;
    else {
      const name = followsClassicRules(this) ? "startIndex" : "index";
      checkNonNegative(startIndex, name);
      if (count !== undefined) checkNonNegative(count, "count");
      checkRange(startIndex, 0, items.count - 1, name);
    }
    return searchBackward(items.count, startIndex, count, (i) => areEqual(items.get(i), item));
  }

  /** The index of `item` in a sorted list, or else the complement (`~`) of the index where it belongs. */
  BinarySearch(item: T, comparer?: IComparer<T> | null): number;
  /** Searches a sorted range. */
  BinarySearch(index: number, count: number, item: T, comparer: IComparer<T> | null): number;
  BinarySearch(...args: unknown[]): number {
    const items = this[store];
    const full = args.length > 2 ? args : [0, items.count, ...args];
    const [index, count, item, comparer] = full as Section<[T, IComparer<T>?]>;
    checkSection(items.count, index, count);
    return binarySearch((i) => items.get(i), index, count, item, comparisonOf(comparer));
  }

  /**
   * Sorts in place, by the comparer or in the default order. Equal items land where .NET's unstable sort puts them.
   * @throws {@link InvalidOperationException} when two items cannot be compared. The list is then unchanged.
   */
  Sort(comparer?: IComparer<T> | Comparison<T> | null): void;
  /** Sorts a range in place. */
  Sort(index: number, count: number, comparer: IComparer<T> | null): void;
  Sort(...args: unknown[]): void {
    const [index, count, comparer] = (args.length > 1 ? args : [0, this.Count, args[0]]) as Section<[IComparer<T>?]>;
    this.#rearrange(index, count, (section) => sortScratch(section, comparisonOf(comparer)));
  }

  /** Reverses the items in place. */
  Reverse(): void;
  /** Reverses a range in place. */
  Reverse(index: number, count: number): void;
  Reverse(index = 0, count = this.Count): void {
    this.#rearrange(index, count, (section) => section.reverse());
  }

  /** Copies the items into `array`, from `arrayIndex` on. */
  override CopyTo(array: ArrayOf<T>, arrayIndex?: number): void;
  /** Copies `count` items from `index` on into `array`. */
  override CopyTo(index: number, array: ArrayOf<T>, arrayIndex: number, count: number): void;
  override CopyTo(...args: [ArrayOf<T>, number?] | [number, ArrayOf<T>, number, number]): void {
    const items = this[store];
    const [index, array, arrayIndex, count] = args.length === 4 ? args : [0, args[0], args[1] ?? 0, items.count];
    checkFits(items.count, index, count);
    checkNonNegative(count, "length");
    checkNonNegative(index, "sourceIndex");
    copyRange(sliceOf(items, index, count), 0, array, arrayIndex, count);
  }

  /** The items, in a new array. */
  ToArray(): T[] {
    const items = this[store];
    return withItemType(
      tabulate(items.count, (i) => byValue(items.get(i))),
      this,
    );
  }

  #rearrange(index: number, count: number, arrange: (section: T[]) => ArrayLike<T>): void {
    const items = writable(this);
    checkSection(items.count, index, count);
    const before = this[version];
    const arranged = arrange(sliceOf(items, index, count));
    if (this[version] !== before) throw new InvalidOperationException("Cannot sort: the comparer changed the list.");
    for (let i = 0; i < count; i++) items.set(index + i, arranged[i] as T);
    if (count === 0) items.splice(index, 0, []); // Even this ends an enumeration.
  }
}
