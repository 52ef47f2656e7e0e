import { IReadOnlyList } from "../Generic/IReadOnlyList.js";
import { IList as ClassicList } from "../IList.js";
import { isArray } from "../../internal/arrays/items.js";
import { itemsFromJson, type JsonReader } from "../internal/base/json.js";
import { checkRange } from "../../internal/runtime/guards.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { NotSupportedException } from "../../NotSupportedException.js";
import { IList } from "../Generic/IList.js";
import { List } from "../Generic/List.js";
import { ReadableList } from "../internal/base/readable-list.js";
import { AdapterStore } from "../internal/storage/list-store.js";
import { listArgument } from "./ReadOnlyCollection.js";
import { implement } from "../../internal/types/declarations.js";

/** The base of a list of your own. Every change passes through one of four methods that a subclass can override. */
export class Collection<T> extends ReadableList<T> implements IList<T> {
  static override [fullName] = "System.Collections.ObjectModel.Collection`1";

  static {
    implement(this, IList, ClassicList, IReadOnlyList);
  }

  readonly #items: IList<T>;

  /** Wraps a list, without copying it; or starts empty. */
  constructor(list: IList<T> = new List<T>()) {
    super(new AdapterStore(listArgument(list)));
    this.#items = list;
  }

  /**
   * Reads what `toJSON` writes.
   * @param readItem Makes an item from its JSON, as `Decimal.fromJSON` does. Null items are left as they are.
   * @throws {@link ArgumentException} when it is no array.
   */
  static fromJSON<T = unknown>(this: void, json: unknown, readItem?: JsonReader<T>): Collection<T> {
    return new Collection(new List(itemsFromJson(json, readItem)));
  }

  /** Whether the wrapped list is read-only, so that every change throws {@link NotSupportedException}. */
  get IsReadOnly(): boolean {
    return isArray(this.#items) || this.#items.IsReadOnly;
  }

  /** The wrapped list. Changes made to it bypass the four methods. */
  protected get Items(): IList<T> {
    return this.#items;
  }

  /** Adds an item at the end. */
  Add(item: T): void {
    this.Insert(this.Count, item);
  }

  /** Adds an item before the one at `index`, or at the end when that is `Count`. */
  Insert(index: number, item: T): void {
    this.#checkWritable();
    checkRange(index, 0, this.Count, "index");
    this.InsertItem(index, item);
  }

  /** Replaces the item at an index. */
  set_Item(index: number, value: T): void {
    this.#checkWritable();
    checkRange(index, 0, this.Count - 1, "index");
    this.SetItem(index, value);
  }

  /** Removes the first item that equals `item`, and returns whether there was one. */
  Remove(item: T): boolean {
    this.#checkWritable();
    const index = this.IndexOf(item);
    if (index >= 0) this.RemoveItem(index);
    return index >= 0;
  }

  /** Removes the item at an index. */
  RemoveAt(index: number): void {
    this.#checkWritable();
    checkRange(index, 0, this.Count - 1, "index");
    this.RemoveItem(index);
  }

  /** Removes every item. */
  Clear(): void {
    this.#checkWritable();
    this.ClearItems();
  }

  /** Does the work of `Add` and `Insert`. */
  protected InsertItem(index: number, item: T): void {
    this.#items.Insert(index, item);
  }

  /** Does the work of `set_Item`. */
  protected SetItem(index: number, item: T): void {
    this.#items.set_Item(index, item);
  }

  /** Does the work of `Remove` and `RemoveAt`. */
  protected RemoveItem(index: number): void {
    this.#items.RemoveAt(index);
  }

  /** Does the work of `Clear`. */
  protected ClearItems(): void {
    this.#items.Clear();
  }

  #checkWritable(): void {
    if (this.IsReadOnly) throw new NotSupportedException("Cannot change the collection: its list is read-only.");
  }
}
