import type { ArrayOf } from "../ArrayOf.js";
import { asObjects } from "../internal/arrays/boxing.js";
import { createArray } from "../internal/arrays/create.js";
import { byValue, cannotHold, isArray, itemsOf, tabulate } from "../internal/arrays/items.js";
import { checkSection } from "../internal/arrays/ranges.js";
import { ICloneable } from "../ICloneable.js";
import { itemsFromJson, type JsonReader } from "./internal/base/json.js";
import { castTo } from "../internal/types/casts.js";
import { implement } from "../internal/types/declarations.js";
import { NotSupportedException } from "../NotSupportedException.js";
import { checkRange, wrongType } from "../internal/runtime/guards.js";
import { fullName } from "../internal/runtime/symbols.js";
import { Type } from "../Type.js";
import type { IEnumerator } from "./Generic/IEnumerator.js";
import type { IList as GenericList } from "./Generic/IList.js";
import { IList } from "./IList.js";
import { listArgument } from "./ObjectModel/ReadOnlyCollection.js";
import { AdapterStore, ArrayStore, FIRST_CAPACITY, RangeStore, type ListStore } from "./internal/storage/list-store.js";
import type { Sequence } from "../Sequence.js";
import { isClassic, store } from "./internal/base/collection.js";
import { checkCapacity, initialItems } from "./internal/base/constructors.js";
import { access, FullList, removeItem, resizable, writable, type Access } from "./internal/base/list.js";
import { synchronizedView } from "./internal/base/synchronized.js";

/**
 * The classic list that grows as needed. The type parameter is optional, and saves casts.
 *
 * @example
 * ```ts
 * import { Console } from "tscorlib/System";
 * import { ArrayList } from "tscorlib/System/Collections";
 *
 * const names = new ArrayList<string>(["pear", "Fig", "apple", "date"]);
 * names.GetRange(0, 3).Sort();
 * Console.WriteLine(names.ToArray().join(" ")); // apple Fig pear date
 * ```
 */
export class ArrayList<T = unknown> extends FullList<T> implements IList<T>, ICloneable {
  static override [fullName] = "System.Collections.ArrayList";
  static override readonly [isClassic] = true;

  static {
    implement(this, ICloneable, IList);
  }

  /** An empty list. */
  constructor(capacity?: number);
  /** A list of the items of any iterable. */
  constructor(c: Sequence<T>);
  constructor(source?: number | Sequence<T>) {
    super(new ArrayStore(...initialItems(asObjects(source), "c")));
  }

  /** A view of the same items whose `IsSynchronized` is true. Threads that share a heap never interrupt a call. */
  static Synchronized<T>(list: ArrayList<T>): ArrayList<T> {
    return synchronizedView(list, "list");
  }

  /**
   * Reads what `toJSON` writes.
   * @param readItem Makes an item from its JSON, as `Decimal.fromJSON` does. Null items are left as they are.
   * @throws {@link ArgumentException} when it is no array.
   */
  static fromJSON<T = unknown>(this: void, json: unknown, readItem?: JsonReader<T>): ArrayList<T> {
    return new ArrayList(itemsFromJson(json, readItem));
  }

  /** An ArrayList that reads and changes another list, or an array, in place. */
  static Adapter<T>(list: IList<T> | GenericList<T> | ArrayOf<T>): ArrayList<T> {
    const items = new AdapterStore(listArgument(list));
    if (isArray(list)) return viewOf(items, "fixed size");
    if (list.IsReadOnly) return viewOf(items, "read-only");
    return viewOf(items, "IsFixedSize" in list && list.IsFixedSize ? "fixed size" : "any");
  }

  /** A view whose items can be replaced, but which throws {@link NotSupportedException} on adding and removing. */
  static FixedSize<T>(list: IList<T> | GenericList<T> | ArrayOf<T>): ArrayList<T> {
    const whole = list instanceof ArrayList ? (list as ArrayList<T>) : ArrayList.Adapter(list);
    return viewOf(whole[store], whole.IsReadOnly ? "read-only" : "fixed size");
  }

  /** A view that shows changes to the list, but throws {@link NotSupportedException} on making one. */
  static ReadOnly<T>(list: IList<T> | GenericList<T> | ArrayOf<T>): ArrayList<T> {
    return viewOf(ArrayList.FixedSize(list)[store], "read-only");
  }

  /** A list that holds `value`, `count` times. */
  static Repeat<T>(value: T, count: number): ArrayList<T> {
    checkCapacity(count, "count");
    const list = new ArrayList(tabulate(count, () => value));
    list.Capacity = Math.max(count, FIRST_CAPACITY);
    return list;
  }

  /** Adds an item at the end, and returns its index. */
  Add(value: T): number {
    const items = resizable(this);
    items.push(byValue(value));
    return items.count - 1;
  }

  /** Removes the first item that equals `obj`, if there is one. */
  Remove(obj: T): void {
    removeItem(this, obj);
  }

  /** Replaces the items from `index` on with those of `c`. */
  SetRange(index: number, c: Sequence<T>): void {
    const items = writable(this);
    const replacements = itemsOf(asObjects(c), "c");
    checkRange(index, 0, items.count - replacements.length, "index");
    for (const item of replacements) items.set(index++, item);
  }

  /**
   * A view of `count` items from `index` on. Changes to it change this list. Once this list is changed by another
   * way, the view throws {@link InvalidOperationException}.
   */
  GetRange(index: number, count: number): ArrayList<T> {
    checkSection(this.Count, index, count);
    return viewOf(new RangeStore(this[store], index, count), this[access]);
  }

  /** A cursor before the first item. It throws {@link InvalidOperationException} once the list has changed. */
  override GetEnumerator(): IEnumerator<T>;
  /** A cursor over `count` items from `index` on. */
  override GetEnumerator(index: number, count: number): IEnumerator<T>;
  override GetEnumerator(index?: number, count?: number): IEnumerator<T> {
    return index === undefined ? super.GetEnumerator() : this.GetRange(index, count as number).GetEnumerator();
  }

  /** Adds the items of any iterable before the one at `index`. An array that knows its element type gives boxes. */
  override InsertRange(index: number, c: Sequence<T>): void {
    super.InsertRange(index, asObjects(c));
  }

  /** The items, in a new array. */
  override ToArray(): T[];
  /**
   * The items, in a new array of one type: `ToArray(Type.of(String))`. Primitives come out of their boxes,
   * and bytes come in a Uint8Array.
   * @throws {@link InvalidCastException} when an item has another type, by the rule of `unbox`.
   */
  override ToArray(type: Type): T[];
  override ToArray(type?: Type): T[] {
    if (type === undefined) return super.ToArray();
    if (!(type instanceof Type)) throw wrongType(type, "type", "a Type, such as Type.of(String)");
    const array = createArray(type, [this.Count]);
    for (const [index, item] of super.ToArray().entries()) array[index] = castItem(item, type);
    return array as T[];
  }

  /** A shallow copy. That of a read-only or fixed-size view is so too. */
  Clone(): ArrayList<T> {
    return viewOf(new ArrayStore(...initialItems(this, "c")), this[access]);
  }

  /** Lowers `Capacity` to `Count`. */
  TrimToSize(): void {
    if (this[store] instanceof RangeStore) throw new NotSupportedException("Cannot trim a range of another list.");
    this.Capacity = resizable(this).count;
  }
}

function castItem(item: unknown, type: Type): unknown {
  if (item != null) return castTo(item, type);
  if (type.IsValueType) throw cannotHold(type, null);
  return null;
}

function viewOf<T>(items: ListStore<T>, allowed: Access): ArrayList<T> {
  const view = new ArrayList<T>();
  view[store] = items;
  view[access] = allowed;
  return view;
}
