import type { ArrayOf } from "../../ArrayOf.js";
import type { IEnumerator } from "../../Collections/Generic/IEnumerator.js";
import { Enumerator } from "../../Collections/internal/base/enumerator.js";
import { checkNotNull, checkRange } from "../../internal/runtime/guards.js";
import { fullName, inspect } from "../../internal/runtime/symbols.js";
import { Object as SystemObject } from "../../Object.js";

/** The items themselves, for the owner to read without copying. */
export const items = Symbol("items");
/** A method that checks an item before it comes in, and takes it from any other collection. */
export const admit = Symbol("admit");
/** A method that is called after items came in or left. */
export const itemsChanged = Symbol("itemsChanged");

/** The base of the collections of controls, tabs, nodes, rows and the like. .NET declares these members on each. */
export abstract class ItemCollection<T> extends SystemObject implements Iterable<T> {
  static override [fullName] = "System.Windows.Forms.ItemCollection";

  readonly [items]: T[];

  protected constructor(list: T[] = []) {
    super();
    this[items] = list;
  }

  /** Always false. */
  readonly IsReadOnly = false;

  /** The number of items. */
  get Count(): number {
    return this[items].length;
  }

  /**
   * The item at a position.
   * @throws {@link ArgumentOutOfRangeException} when there is none.
   */
  get_Item(index: number): T;
  /** The first item of that `Name`, in any case, or null. */
  get_Item(key: string): T | null;
  get_Item(key: number | string): T | null {
    if (typeof key === "string") return this[items][this.IndexOfKey(key)] ?? null;
    checkRange(key, 0, this.Count - 1, "index");
    return this[items][key] as T;
  }

  /** Replaces the item at a position. */
  set_Item(index: number, value: T): void {
    this.RemoveAt(index);
    this.Insert(index, value);
  }

  /** Adds an item at a position. */
  Insert(index: number, item: T): void {
    checkRange(index, 0, this.Count, "index");
    checkNotNull(item, "item");
    this[admit](item);
    this[items].splice(index, 0, item);
    this[itemsChanged]([item], [], Math.min(index, this.Count - 1));
  }

  /** Adds each item in turn. */
  AddRange(values: Iterable<T>): void {
    checkNotNull(values, "values");
    for (const item of [...values]) this.Insert(this.Count, item);
  }

  /** Takes an item out, if it is here. It is not disposed. */
  Remove(value: T | null): void {
    if (this.Contains(value)) this.RemoveAt(this.IndexOf(value));
  }

  /** Takes out the item at a position. */
  RemoveAt(index: number): void {
    checkRange(index, 0, this.Count - 1, "index");
    this[itemsChanged]([], this[items].splice(index, 1), index);
  }

  /** Takes out the first item of that `Name`, if there is one. */
  RemoveByKey(key: string | null): void {
    if (this.ContainsKey(key)) this.RemoveAt(this.IndexOfKey(key));
  }

  /** Takes out every item. */
  Clear(): void {
    if (this.Count > 0) this[itemsChanged]([], this[items].splice(0), 0);
  }

  /** Whether the item is directly in this collection. */
  Contains(value: T | null): boolean {
    return this.IndexOf(value) >= 0;
  }

  /** Whether an item has that `Name`, in any case. */
  ContainsKey(key: string | null): boolean {
    return this.IndexOfKey(key) >= 0;
  }

  /** The position of an item, or -1. */
  IndexOf(value: T | null): number {
    return this[items].indexOf(value as T);
  }

  /** The position of the first item of that `Name`, in any case, or -1. */
  IndexOfKey(key: string | null): number {
    return this[items].findIndex((item) => isNamed(item, key));
  }

  /** Copies the items into an array, from a position in it on. */
  CopyTo(array: ArrayOf<unknown>, index: number): void {
    copyInto(this[items], array, index);
  }

  /** A cursor over the items as they are now. */
  GetEnumerator(): IEnumerator<T> {
    return new Enumerator(this, true);
  }

  /** The items as they are now, so that a loop may remove them. */
  [Symbol.iterator](): Iterator<T> {
    return [...this[items]].values();
  }

  [inspect](): T[] {
    return [...this];
  }

  abstract [admit](item: T): void;

  abstract [itemsChanged](added: readonly T[], removed: readonly T[], index: number): void;
}

export function isNamed(item: unknown, key: string | null): boolean {
  return Boolean(key) && (item as { Name?: string }).Name?.toUpperCase() === key?.toUpperCase();
}

export function copyInto(source: readonly unknown[], array: ArrayOf<unknown>, index: number): void {
  checkNotNull(array, "array");
  checkRange(index, 0, array.length - source.length, "index");
  source.forEach((item, i) => Reflect.set(array, index + i, item));
}

/** Adds an item at the end, and returns its position. */
export function append<T>(collection: ItemCollection<T>, item: T): number {
  collection.Insert(collection.Count, item);
  return collection[items].lastIndexOf(item);
}
