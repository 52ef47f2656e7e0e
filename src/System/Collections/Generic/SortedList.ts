import { IDictionary as ClassicDictionary } from "../IDictionary.js";
import { byValue } from "../../internal/arrays/items.js";
import { entriesFromJson, type JsonReader } from "../internal/base/json.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { store } from "../internal/base/collection.js";
import { keyedArguments } from "../internal/base/constructors.js";
import { duplicateKey, edited, findValue } from "../internal/base/dictionary.js";
import { addPair, GenericDictionary } from "../internal/base/generic-dictionary.js";
import { implement } from "../../internal/types/declarations.js";
import { IReadOnlyDictionary } from "./IReadOnlyDictionary.js";
import { ReadOnlyCollection } from "../ObjectModel/ReadOnlyCollection.js";
import { trimmedCapacity } from "../internal/storage/list-store.js";
import { columnOf, SortedListStore } from "../internal/storage/sorted-list-store.js";
import { Comparer } from "./Comparer.js";
import type { IComparer } from "./IComparer.js";
import { IDictionary } from "./IDictionary.js";
import type { KeyValuePair } from "./KeyValuePair.js";
import type { Sequence } from "../../Sequence.js";

/**
 * Values in the order of their keys, reached by key or by index, both in logarithmic time. Keys that cannot be compared
 * throw {@link InvalidOperationException}.
 *
 * @example
 * ```ts
 * import { Console } from "tscorlib/System";
 * import { SortedList } from "tscorlib/System/Collections/Generic";
 *
 * const runners = new SortedList<number, string>();
 * runners.Add(12.5, "Bo");
 * runners.Add(9.8, "Al");
 * Console.WriteLine(runners.GetValueAtIndex(0)); // Al
 * ```
 */
export class SortedList<K, V> extends GenericDictionary<K, V, SortedListStore<K, V>> implements IDictionary<K, V> {
  static override [fullName] = "System.Collections.Generic.SortedList`2";

  static {
    implement(this, ClassicDictionary, IDictionary, IReadOnlyDictionary);
  }

  readonly #comparer: IComparer<K> | null;

  /** An empty list, in the comparer's order or the default one. */
  constructor(comparer?: IComparer<K> | null);
  /** An empty list with a capacity. */
  constructor(capacity: number, comparer?: IComparer<K> | null);
  /** A list of the entries of a dictionary, of a Map, or of any iterable of pairs. A repeated key throws. */
  constructor(dictionary: Sequence<KeyValuePair<K, V> | readonly [K, V]>, comparer?: IComparer<NoInfer<K>> | null);
  constructor(
    first?: number | Sequence<KeyValuePair<K, V> | readonly [K, V]> | IComparer<K> | null,
    second?: IComparer<K> | null,
  ) {
    const { capacity, items, comparer } = keyedArguments(first, second, "dictionary");
    super(new SortedListStore(comparer, capacity, 4), items);
    this.#comparer = comparer;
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
  get Comparer(): IComparer<K> {
    return this.#comparer ?? Comparer.Default;
  }

  /** How many entries there is room for. It grows as in .NET, but the engine decides what is really reserved. */
  get Capacity(): number {
    return this[store].capacity;
  }

  set Capacity(value: number) {
    this[store].capacity = value;
  }

  /** A live view of the keys, which can be read by index. */
  get Keys(): ReadOnlyCollection<K> {
    return new KeyList(this);
  }

  /** A live view of the values, which can be read by index. */
  get Values(): ReadOnlyCollection<V> {
    return new ReadOnlyCollection(columnOf(this[store], (index) => this[store].valueAt(index)));
  }

  override [addPair](key: K, value: V): void {
    if (!this.TryAdd(key, value)) throw duplicateKey(key, "key");
  }

  /** The key at an index. */
  GetKeyAtIndex(index: number): K {
    return byValue(this[store].keyAt(this[store].checked(index)));
  }

  /** The value at an index. */
  GetValueAtIndex(index: number): V {
    return byValue(this[store].valueAt(this[store].checked(index)));
  }

  /** Replaces the value at an index. */
  SetValueAtIndex(index: number, value: V): void {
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

  /** Lowers `Capacity` to `Count`, unless the list is nine tenths full. */
  TrimExcess(): void {
    this.Capacity = trimmedCapacity(this.Capacity, this.Count);
  }
}

/** Searches by the list's comparer. */
class KeyList<K, V> extends ReadOnlyCollection<K> {
  static override [fullName] = "System.Collections.Generic.SortedList`2+KeyList";

  readonly #owner: SortedList<K, V>;

  constructor(owner: SortedList<K, V>) {
    super(columnOf(owner[store], (index) => owner[store].keyAt(index)));
    this.#owner = owner;
  }

  override IndexOf(key: K): number {
    return this.#owner.IndexOfKey(key);
  }
}
