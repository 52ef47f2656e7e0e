import { itemsOf } from "../../internal/arrays/items.js";
import { itemsFromJson } from "../internal/base/json.js";
import { checkString } from "../../internal/runtime/guards.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { IList } from "../IList.js";
import { isClassic, store } from "../internal/base/collection.js";
import { EditableList, removeItem } from "../internal/base/list.js";
import { ArrayStore } from "../internal/storage/list-store.js";
import { implement } from "../../internal/types/declarations.js";
import type { Sequence } from "../../Sequence.js";
import { StringEnumerator } from "./StringEnumerator.js";

/** A list of strings, in which null is allowed too. Give `string | null` as the type argument to say so. */
export class StringCollection<T extends string | null = string> extends EditableList<T> implements IList<T> {
  static override [fullName] = "System.Collections.Specialized.StringCollection";
  static override readonly [isClassic] = true;

  static {
    implement(this, IList);
  }

  /** A list of the strings of any iterable, or an empty one. */
  constructor(collection: Sequence<NoInfer<T>> = []) {
    super(new ArrayStore(stringsOf(collection, "collection")));
  }

  /**
   * Reads what `toJSON` writes.
   * @throws {@link ArgumentException} when it is no array.
   */
  static fromJSON(this: void, json: unknown): StringCollection {
    return new StringCollection(itemsFromJson(json, String));
  }

  /** Adds a string at the end, and returns its index. */
  Add(value: T): number {
    this.Insert(this.Count, value);
    return this.Count - 1;
  }

  /** Adds the strings of any iterable at the end. */
  AddRange(value: Sequence<T>): void {
    for (const item of stringsOf(value, "value")) this[store].push(item);
  }

  /** Adds a string before the one at `index`, or at the end when that is `Count`. */
  override Insert(index: number, value: T): void {
    checkText(value, "value");
    super.Insert(index, value);
  }

  /** Replaces the string at an index. */
  override set_Item(index: number, value: T): void {
    checkText(value, "value");
    super.set_Item(index, value);
  }

  /** A cursor before the first string. It throws {@link InvalidOperationException} once the list has changed. */
  override GetEnumerator(): StringEnumerator<T> {
    return new StringEnumerator(this, true);
  }

  /** Removes the first string that equals `value`, if there is one. */
  Remove(value: T): void {
    removeItem(this, value);
  }
}

/** Requires a string or null. */
export function checkText(value: unknown, name: string): void {
  if (value != null) checkString(value, name);
}

function stringsOf<T>(source: Sequence<T>, name: string): T[] {
  const items = itemsOf(source, name);
  for (const item of items) checkText(item, name);
  return items;
}
