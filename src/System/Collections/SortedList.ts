import { CultureInfo } from "../Globalization/CultureInfo.js";
import { ICloneable } from "../ICloneable.js";
import { entriesFromJson, type JsonReader } from "./internal/base/json.js";
import { fullName } from "../internal/runtime/symbols.js";
import { ArrayList } from "./ArrayList.js";
import { Comparer } from "./Comparer.js";
import type { DictionaryEntry } from "./DictionaryEntry.js";
import type { KeyValuePair } from "./Generic/KeyValuePair.js";
import type { IComparer } from "./IComparer.js";
import { IDictionary } from "./IDictionary.js";
import { AdapterStore } from "./internal/storage/list-store.js";
import { columnOf, SortedListStore } from "./internal/storage/sorted-list-store.js";
import { implement } from "../internal/types/declarations.js";
import type { Sequence } from "../Sequence.js";
import { byValue } from "../internal/arrays/items.js";
import { isComparer } from "../internal/arrays/order.js";
import { ClassicDictionary } from "./internal/base/classic-dictionary.js";
import { store } from "./internal/base/collection.js";
import { checkCapacity, keyedArguments } from "./internal/base/constructors.js";
import { edited, findValue } from "./internal/base/dictionary.js";
import { access } from "./internal/base/list.js";
import { synchronizedView } from "./internal/base/synchronized.js";

/**
 * The classic list of values in the order of their keys, reached by key or by index, both in logarithmic time. A missing
 * key gives null, and keys that cannot be compared throw {@link InvalidOperationException}. The type parameters are
 * optional, and save casts.
 *
 * @example
 * ```ts
 * import { Console } from "tscorlib/System";
 * import { SortedList } from "tscorlib/System/Collections";
 *
 * const stock = new SortedList<string, number>();
 * stock.Add("Pear", 2);
 * stock.Add("apple", 5);
 * Console.WriteLine("{0}: {1}", stock.GetKey(0), stock.GetByIndex(0)); // apple: 5
 * ```
 */
export class SortedList<K = unknown, V = unknown>
  extends ClassicDictionary<K, V, SortedListStore<K, V>>
  implements IDictionary<K, V>, ICloneable
{
  static override [fullName] = "System.Collections.SortedList";

  static {
    implement(this, ICloneable, IDictionary);
  }

  readonly #comparer: IComparer<K>;

  /** An empty list with a capacity. It orders strings by the culture that is current now. */
  constructor(initialCapacity?: number);
  /** An empty list in the comparer's order. */
  constructor(comparer: IComparer<K> | null, capacity?: number);
  /** A list of the entries of a dictionary, of a Map, or of any iterable of pairs. A repeated key throws. */
  constructor(
    d: Sequence<DictionaryEntry<K, V> | KeyValuePair<K, V> | readonly [K, V]>,
    comparer?: IComparer<NoInfer<K>> | null,
  );
  constructor(first?: unknown, second?: unknown) {
    if (typeof first === "number") checkCapacity(first, "initialCapacity");
    const hasCapacityLast = typeof second === "number" && (first === null || isComparer(first));
    const [source, order] = (hasCapacityLast ? [0, first] : [first, second]) as [Iterable<[K, V]>, IComparer<K>?];
    const { capacity, items, comparer } = keyedArguments(source, order, "d");
    const chosen = comparer ?? new Comparer(CultureInfo.CurrentCulture);
    super(new SortedListStore(chosen, capacity, 16), items);
    this.#comparer = chosen;
    if (hasCapacityLast) this.Capacity = second;
  }

  /** A view of the same items whose `IsSynchronized` is true. Threads that share a heap never interrupt a call. */
  static Synchronized<K, V>(list: SortedList<K, V>): SortedList<K, V> {
    return synchronizedView(list, "list");
  }

  /**
   * Reads what `toJSON` writes.
   * @param readKey Makes a key from its JSON. The names of an object are strings, so number keys need `Number`.
   * @param readValue Makes a value from its JSON, as `Decimal.fromJSON` does.
   * @throws {@link ArgumentException} when it is no object and no array of pairs, or a key comes twice.
   */
  static fromJSON<K = string, V = unknown>(
    this: void,
    json: unknown,
    readKey?: JsonReader<K> | null,
    readValue?: JsonReader<V>,
  ): SortedList<K, V> {
    return new SortedList<K, V>(entriesFromJson(json, readKey, readValue));
  }

  /** What orders the keys. */
  get comparer(): IComparer<K> {
    return this.#comparer;
  }

  /** How many entries there is room for. It grows as in .NET, but the engine decides what is really reserved. */
  get Capacity(): number {
    return this[store].capacity;
  }

  set Capacity(value: number) {
    this[store].capacity = value;
  }

  /** A live, read-only view of the keys. */
  get Keys(): ArrayList<K> {
    return this.GetKeyList();
  }

  /** A live, read-only view of the values. */
  get Values(): ArrayList<V> {
    return this.GetValueList();
  }

  /** A live, read-only view of the keys. */
  GetKeyList(): ArrayList<K> {
    return new ColumnList(
      this[store],
      (index) => this[store].keyAt(index),
      (key) => this.IndexOfKey(key),
    );
  }

  /** A live, read-only view of the values. */
  GetValueList(): ArrayList<V> {
    return new ColumnList(
      this[store],
      (index) => this[store].valueAt(index),
      (value) => this.IndexOfValue(value),
    );
  }

  /** The key at an index. */
  GetKey(index: number): K {
    return byValue(this[store].keyAt(this[store].checked(index)));
  }

  /** The value at an index. */
  GetByIndex(index: number): V {
    return byValue(this[store].valueAt(this[store].checked(index)));
  }

  /** Replaces the value at an index. */
  SetByIndex(index: number, value: V): void {
    this[store].setValueAt(this[store].checked(index), byValue(value));
    this[edited]();
  }

  /** The index of a key, or -1. */
  IndexOfKey(key: K): number {
    return this[store].indexOfKey(key);
  }

  /** The index of the first value that equals `value`, or -1. */
  IndexOfValue(value: V): number {
    return findValue(this[store], value);
  }

  /** Removes the entry at an index. */
  RemoveAt(index: number): void {
    this[store].removeAt(this[store].checked(index));
  }

  /** A shallow copy, with the same comparer. */
  Clone(): SortedList<K, V> {
    return new SortedList(this, this.#comparer);
  }

  /** Lowers `Capacity` to `Count`. */
  TrimToSize(): void {
    this.Capacity = this.Count;
  }
}

/** The keys or the values, which are searched as the sorted list searches them. */
class ColumnList<T> extends ArrayList<T> {
  static override [fullName] = "System.Collections.SortedList+ColumnList";

  readonly #indexOf: (item: T) => number;

  constructor(entries: SortedListStore<unknown, unknown>, itemAt: (index: number) => T, indexOf: (item: T) => number) {
    super();
    this[store] = new AdapterStore(columnOf(entries, itemAt));
    this[access] = "read-only";
    this.#indexOf = indexOf;
  }

  override IndexOf(item: T, startIndex?: number, count?: number): number {
    return startIndex === undefined ? this.#indexOf(item) : super.IndexOf(item, startIndex, count);
  }
}
