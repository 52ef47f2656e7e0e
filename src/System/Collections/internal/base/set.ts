import { defaultItem } from "../../../internal/types/default-value.js";
import type { Ref } from "../../../../language/ref.js";
import type { ArrayOf } from "../../../ArrayOf.js";
import { byValue, checkArray, itemsOf, iterableOf, writeItem } from "../../../internal/arrays/items.js";
import { checkFits } from "../../../internal/arrays/ranges.js";
import type { Predicate } from "../../../Predicate.js";
import { checkFunction, checkNonNegative, checkRef } from "../../../internal/runtime/guards.js";
import type { KeyedStore } from "../storage/keyed-store.js";
import { BaseCollection, comparable, store } from "./collection.js";
import { openReader, version, type Reader } from "./enumerator.js";
import type { Sequence } from "../../../Sequence.js";

/** What HashSet and SortedSet share. The items are the keys of a store whose values go unused. */
export abstract class BaseSet<T, Store extends KeyedStore<T, 0>> extends BaseCollection<T, Store> {
  protected constructor(items: Store, initial: Iterable<T>) {
    super();
    this[store] = items;
    for (const item of initial) this.#add(item);
  }

  /** The number of items. */
  get Count(): number {
    return this[store].count;
  }

  /** False. */
  get IsReadOnly(): boolean {
    return false;
  }

  /** Adds an item, and returns whether it is new. */
  Add(item: T): boolean {
    return this.#add(item);
  }

  /** Removes an item, and returns whether it was present. */
  Remove(item: T): boolean {
    return this[store].remove(item);
  }

  /** Removes every match, and returns how many there were. */
  RemoveWhere(match: Predicate<T>): number {
    checkFunction(match, "match");
    let removed = 0;
    for (const item of this.#itemsWhere(() => true)) if (match(byValue(item)) && this.Remove(item)) removed++;
    return removed;
  }

  /** Removes every item. */
  Clear(): void {
    this[store].clear();
  }

  /** Whether the item is present. */
  Contains(item: T): boolean {
    return this[store].get(item) !== undefined;
  }

  /** Reads the set's own item that equals `equalValue`, and returns whether there is one. If not, `default(T)`. */
  TryGetValue(equalValue: T, actualValue: Ref<T>): boolean {
    checkRef(actualValue, "actualValue");
    const position = this[store].find(equalValue);
    actualValue.value = position < 0 ? defaultItem(this) : byValue(this[store].keyAt(position));
    return position >= 0;
  }

  /** Adds the items of `other`. */
  UnionWith(other: Sequence<T>): void {
    for (const item of itemsOf(other, "other")) this.#add(item);
  }

  /** Removes the items that `other` has. */
  ExceptWith(other: Sequence<T>): void {
    if (other === this && this.Count > 0) this.Clear();
    else for (const item of itemsOf(other, "other")) this[store].remove(item);
  }

  /** Keeps only the items that `other` has too. */
  IntersectWith(other: Sequence<T>): void {
    const { isShared, sharedCount, hasOthers } = this.#compareWith(other);
    if (sharedCount === 0 && !hasOthers && this.Count > 0) this.Clear();
    else for (const item of this.#itemsWhere((position) => isShared[position] === 0)) this[store].remove(item);
  }

  /** Keeps the items that are in just one of the two. */
  SymmetricExceptWith(other: Sequence<T>): void {
    if (other === this) {
      this.ExceptWith(other);
      return;
    }
    const items = itemsOf(other, "other");
    const { isShared } = this.#compareWith(items);
    const leaving = this.#itemsWhere((position) => isShared[position] === 1);
    this.UnionWith(items);
    for (const item of leaving) this[store].remove(item);
  }

  /** Whether `other` has every item of this set. */
  IsSubsetOf(other: Sequence<T>): boolean {
    return this.#compareWith(other).sharedCount === this.Count;
  }

  /** Whether `other` has every item of this set, and more. */
  IsProperSubsetOf(other: Sequence<T>): boolean {
    const { sharedCount, hasOthers } = this.#compareWith(other);
    return sharedCount === this.Count && hasOthers;
  }

  /** Whether this set has every item of `other`. */
  IsSupersetOf(other: Sequence<T>): boolean {
    for (const item of iterableOf(other, "other")) if (!this.Contains(item)) return false;
    return true;
  }

  /** Whether this set has every item of `other`, and more. */
  IsProperSupersetOf(other: Sequence<T>): boolean {
    const { sharedCount, hasOthers } = this.#compareWith(other);
    return sharedCount < this.Count && !hasOthers;
  }

  /** Whether the two have an item in common. */
  Overlaps(other: Sequence<T>): boolean {
    for (const item of iterableOf(other, "other")) if (this.Contains(item)) return true;
    return false;
  }

  /** Whether the two have the same items, whatever their order and repeats. */
  SetEquals(other: Sequence<T>): boolean {
    const { sharedCount, hasOthers } = this.#compareWith(other);
    return sharedCount === this.Count && !hasOthers;
  }

  override [comparable](): Set<T> {
    return new Set(this);
  }

  get [version](): number {
    return this[store].version;
  }

  [openReader](): Reader<T> {
    return this[store].reader(byValue);
  }

  #add(item: T): boolean {
    return this[store].add(byValue(item), 0);
  }

  /** Marks the positions of the items that `other` has too, and says whether it has any that this set lacks. */
  #compareWith(other: Sequence<T>): { isShared: Uint8Array; sharedCount: number; hasOthers: boolean } {
    const isShared = new Uint8Array(this[store].end);
    let sharedCount = 0;
    let hasOthers = false;
    for (const item of iterableOf(other, "other")) {
      const position = this[store].find(item);
      if (position < 0) hasOthers = true;
      else if (isShared[position] === 0) {
        isShared[position] = 1;
        sharedCount++;
      }
    }
    return { isShared, sharedCount, hasOthers };
  }

  #itemsWhere(test: (position: number) => boolean): T[] {
    const items = this[store];
    const chosen: T[] = [];
    for (let at = items.skipGaps(0); at < items.end; at = items.skipGaps(at + 1))
      if (test(at)) chosen.push(items.keyAt(at));
    return chosen;
  }
}

/** `CopyTo` of a set, which needs room for `count` items even when it has fewer. */
export function copyFirst<T>(set: Iterable<T>, array: ArrayOf<T>, index: number, count: number, name: string): void {
  checkArray(array, "array");
  checkNonNegative(index, name);
  checkNonNegative(count, "count");
  checkFits(array.length, index, count);
  const end = index + count;
  for (const item of set) {
    if (index === end) return;
    writeItem(array, index++, item);
  }
}
