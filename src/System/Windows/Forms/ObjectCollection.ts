import { Enumerator } from "../../Collections/internal/base/enumerator.js";
import type { IEnumerator } from "../../Collections/Generic/IEnumerator.js";
import { EventArgs } from "../../EventArgs.js";
import { Object as SystemObject } from "../../Object.js";
import { areEqual } from "../../internal/runtime/equality.js";
import { checkNotNull, checkRange } from "../../internal/runtime/guards.js";
import { fullName, inspect } from "../../internal/runtime/symbols.js";
import { StringComparer } from "../../StringComparer.js";
import { fire } from "./internal/controls/state.js";
import { markChanged } from "./internal/desktop/scene.js";
import type { ListControl } from "./ListControl.js";

/** The texts of the items, which stay the same array until the items change. */
export const itemTexts = Symbol("itemTexts");
/** The positions of the selected items. They move with their items. */
export const selection = Symbol("selection");
/** The method that sorts the items again, if their list is sorted. */
export const resort = Symbol("resort");
/** The method that takes the text of every item afresh. */
export const retitle = Symbol("retitle");

interface Entry<T> {
  readonly item: T;
  readonly text: string;
  isSelected: boolean;
}

/** The items of a ListBox or a ComboBox. Each is shown as the text that it has when it is added. */
export class ObjectCollection<T = unknown> extends SystemObject implements Iterable<T> {
  static override [fullName] = "System.Windows.Forms.ListBox+ObjectCollection";

  readonly #owner: ListControl<T>;
  #entries: Entry<T>[] = [];
  #texts: string[] | null = null;

  /** The items of `list`. */
  constructor(list: ListControl<T>) {
    super();
    this.#owner = list;
  }

  /** The number of items. */
  get Count(): number {
    return this.#entries.length;
  }

  /** The item at a position. */
  get_Item(index: number): T {
    checkRange(index, 0, this.Count - 1, "index");
    return (this.#entries[index] as Entry<T>).item;
  }

  /** Replaces the item at a position. */
  set_Item(index: number, value: T): void {
    checkRange(index, 0, this.Count - 1, "index");
    this.#entries[index] = { ...this.#entryOf(value), isSelected: (this.#entries[index] as Entry<T>).isSelected };
    this.#changed(false);
  }

  /** Adds an item at the end or, in a sorted list, in its place. It returns the position. */
  Add(item: T): number {
    const entry = this.#entryOf(item);
    const after = this.#owner.Sorted
      ? this.#entries.findLastIndex((other) => byText(other, entry) <= 0)
      : this.Count - 1;
    this.#entries.splice(after + 1, 0, entry);
    this.#changed(false);
    return after + 1;
  }

  /** Adds each item in turn. */
  AddRange(items: Iterable<T>): void {
    checkNotNull(items, "items");
    for (const item of [...items]) this.Add(item);
  }

  /** Adds an item at a position, unless the list is sorted. */
  Insert(index: number, item: T): void {
    checkRange(index, 0, this.Count, "index");
    this.#entries.splice(index, 0, this.#entryOf(item));
    this[resort]();
  }

  /** Removes the first item that equals `value`, if there is one. */
  Remove(value: T): void {
    if (this.Contains(value)) this.RemoveAt(this.IndexOf(value));
  }

  /** Removes the item at a position. */
  RemoveAt(index: number): void {
    checkRange(index, 0, this.Count - 1, "index");
    this.#changed(this.#entries.splice(index, 1).some(({ isSelected }) => isSelected));
  }

  /** Removes every item. */
  Clear(): void {
    this.#entries = [];
    this.#changed(false);
  }

  /** Whether an item equals `value`. */
  Contains(value: T): boolean {
    return this.IndexOf(value) >= 0;
  }

  /** The position of the first item that equals `value`, or -1. */
  IndexOf(value: T): number {
    return this.#entries.findIndex(({ item }) => areEqual(item, value));
  }

  /** A cursor over the items as they are now. */
  GetEnumerator(): IEnumerator<T> {
    return new Enumerator(this, true);
  }

  /** The items as they are now. */
  [Symbol.iterator](): Iterator<T> {
    return this.#entries.map(({ item }) => item).values();
  }

  get [itemTexts](): readonly string[] {
    return (this.#texts ??= this.#entries.map(({ text }) => text));
  }

  get [selection](): number[] {
    return this.#entries.flatMap(({ isSelected }, index) => (isSelected ? index : []));
  }

  set [selection](indexes: number[]) {
    const chosen = new Set(indexes);
    this.#entries.forEach((entry, index) => (entry.isSelected = chosen.has(index)));
  }

  /** Puts the items in order, if the list is sorted. */
  [resort](): void {
    if (this.#owner.Sorted) this.#entries.sort(byText);
    this.#changed(false);
  }

  [retitle](): void {
    this.#entries = this.#entries.map((entry) => ({ ...entry, text: this.#owner.GetItemText(entry.item) }));
    this[resort]();
  }

  [inspect](): T[] {
    return [...this];
  }

  #entryOf(item: T): Entry<T> {
    checkNotNull(item, "item");
    return { item, text: this.#owner.GetItemText(item), isSelected: false };
  }

  #changed(lostSelection: boolean): void {
    this.#texts = null;
    markChanged(this.#owner);
    if (lostSelection) fire(this.#owner, "SelectedIndexChanged", EventArgs.Empty);
  }
}

const byText = (a: Entry<unknown>, b: Entry<unknown>): number =>
  StringComparer.CurrentCultureIgnoreCase.Compare(a.text, b.text);
