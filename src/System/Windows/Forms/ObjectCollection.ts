import { ArgumentException } from "../../ArgumentException.js";
import type { IEnumerator } from "../../Collections/Generic/IEnumerator.js";
import { IList } from "../../Collections/IList.js";
import { Enumerator } from "../../Collections/internal/base/enumerator.js";
import { fire } from "../../ComponentModel/internal/events/events.js";
import { areEqual } from "../../internal/runtime/equality.js";
import { checkNotNull, checkRange } from "../../internal/runtime/guards.js";
import { fullName, inspect } from "../../internal/runtime/symbols.js";
import { implement } from "../../internal/types/declarations.js";
import { Object as SystemObject } from "../../Object.js";
import { StringComparer } from "../../StringComparer.js";
import { CheckState } from "./CheckState.js";
import { sortedPosition } from "./internal/rows/positions.js";
import { copyInto } from "./ItemCollection.js";
import type { ListControl } from "./ListControl.js";

/** An item of a list, with what the list keeps about it. */
export interface ListEntry<T> {
  item: T;
  text: string;
  checkState: CheckState;
  /** What MeasureItem gave. */
  height?: number;
}

/** The entries, in order. */
export const entries = Symbol("entries");
/** The selected entries. */
export const selected = Symbol("selected");
/** The method that takes the text of every item afresh, and sorts them if their list is sorted. */
export const retitle = Symbol("retitle");
/** The method that replaces all items with those of a data source. */
export const refill = Symbol("refill");

/** The items of a ListBox or a ComboBox. Each is shown as the text that it has when it is added. */
export class ObjectCollection<T = unknown> extends SystemObject implements Iterable<T> {
  static override [fullName] = "System.Windows.Forms.ListBox+ObjectCollection";

  static {
    implement(this, IList);
  }

  [entries]: ListEntry<T>[] = [];
  readonly [selected] = new Set<ListEntry<T>>();
  readonly #owner: ListControl<T>;

  /** The items of `list`. */
  constructor(list: ListControl<T>) {
    super();
    this.#owner = list;
  }

  /** The number of items. */
  get Count(): number {
    return this[entries].length;
  }

  /** The item at a position. */
  get_Item(index: number): T {
    return entryAt(this, index).item;
  }

  /** Replaces the item at a position. */
  set_Item(index: number, value: T): void {
    const { item, text } = this.#entryOf(value);
    Object.assign(entryAt(this, index), { item, text });
    this.#changed();
  }

  /**
   * Adds an item at the end or, in a sorted list, in its place. It returns the position.
   * @param check For a CheckedListBox: the state of the item's box.
   * @throws {@link ArgumentException} when the list has a `DataSource`, as do the other changes.
   */
  Add(item: T, check: boolean | CheckState = false): number {
    const entry = this.#entryOf(item);
    entry.checkState = check instanceof CheckState ? check : check ? CheckState.Checked : CheckState.Unchecked;
    const index = this.#owner.Sorted ? sortedPosition(this[entries], entry, byText) : this.Count;
    this[entries].splice(index, 0, entry);
    this.#changed();
    return index;
  }

  /** Adds each item in turn. */
  AddRange(items: Iterable<T>): void {
    checkNotNull(items, "items");
    for (const item of [...items]) this.Add(item);
  }

  /** Adds an item at a position, unless the list is sorted. */
  Insert(index: number, item: T): void {
    checkRange(index, 0, this.Count, "index");
    if (this.#owner.Sorted) this.Add(item);
    else this[entries].splice(index, 0, this.#entryOf(item));
    this.#changed();
  }

  /** Removes the first item that equals `value`, if there is one. */
  Remove(value: T | null): void {
    const index = this.IndexOf(value);
    if (index >= 0) this.RemoveAt(index);
  }

  /** Removes the item at a position. */
  RemoveAt(index: number): void {
    this.#checkUnbound();
    const wasSelected = this[selected].delete(entryAt(this, index));
    this[entries].splice(index, 1);
    this.#changed();
    if (wasSelected) fire(this.#owner, "SelectedIndexChanged");
  }

  /** Removes every item. */
  Clear(): void {
    this.#checkUnbound();
    this[refill]([]);
  }

  /** Whether an item equals `value`. */
  Contains(value: T | null): boolean {
    return this.IndexOf(value) >= 0;
  }

  /** The position of the first item that equals `value`, or -1. */
  IndexOf(value: T | null): number {
    return this[entries].findIndex(({ item }) => areEqual(item, value));
  }

  /** Copies the items into an array, from a position in it on. */
  CopyTo(destination: unknown[], arrayIndex: number): void {
    copyInto([...this], destination, arrayIndex);
  }

  /** A cursor over the items as they are now. */
  GetEnumerator(): IEnumerator<T> {
    return new Enumerator(this, true);
  }

  /** The items as they are now. */
  [Symbol.iterator](): Iterator<T> {
    return this[entries].map(({ item }) => item).values();
  }

  [refill](items: readonly T[]): void {
    this[entries] = items.map((item) => ({ item, text: "", checkState: CheckState.Unchecked }));
    this[selected].clear();
    this[retitle]();
  }

  [retitle](): void {
    for (const entry of this[entries]) entry.text = this.#owner.GetItemText(entry.item);
    if (this.#owner.Sorted) this[entries].sort(byText);
    this.#changed();
  }

  [inspect](): T[] {
    return [...this];
  }

  #entryOf(item: T): ListEntry<T> {
    checkNotNull(item, "item");
    this.#checkUnbound();
    return { item, text: this.#owner.GetItemText(item), checkState: CheckState.Unchecked };
  }

  #checkUnbound(): void {
    if (this.#owner.DataSource != null)
      throw new ArgumentException("Cannot change the items of a list that has a DataSource: change the source.");
  }

  #changed(): void {
    this.#owner.Invalidate();
  }
}

export function entryAt<T>(list: ObjectCollection<T>, index: number): ListEntry<T> {
  checkRange(index, 0, list.Count - 1, "index");
  return list[entries][index] as ListEntry<T>;
}

/** The positions of the selected items, in order. */
export function selectedIndexes(list: ObjectCollection): number[] {
  const chosen = list[selected];
  if (chosen.size <= 1) return Array.from(chosen, (entry) => list[entries].indexOf(entry));
  return list[entries].flatMap((entry, index) => (chosen.has(entry) ? index : []));
}

const byText = (a: ListEntry<unknown>, b: ListEntry<unknown>): number =>
  StringComparer.CurrentCultureIgnoreCase.Compare(a.text, b.text);
