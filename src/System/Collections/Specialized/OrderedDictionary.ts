import { byValue } from "../../internal/arrays/items.js";
import { entriesFromJson, type JsonReader } from "../internal/base/json.js";
import { checkNotNull, checkRange } from "../../internal/runtime/guards.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { NotSupportedException } from "../../NotSupportedException.js";
import type { IEqualityComparer } from "../IEqualityComparer.js";
import { UnsortedDictionary } from "../internal/base/classic-dictionary.js";
import { store } from "../internal/base/collection.js";
import { duplicateKey } from "../internal/base/dictionary.js";
import { OrderedTable } from "../internal/storage/ordered-table.js";
import { IOrderedDictionary } from "./IOrderedDictionary.js";
import { implement } from "../../internal/types/declarations.js";

/** A dictionary whose entries stay in the order that they were put in, and can be reached by index as well as by key. */
export class OrderedDictionary<K = unknown, V = unknown>
  extends UnsortedDictionary<K, V, OrderedTable<K, V>>
  implements IOrderedDictionary<K, V>
{
  static override [fullName] = "System.Collections.Specialized.OrderedDictionary";

  static {
    implement(this, IOrderedDictionary);
  }

  #isReadOnly = false;

  /** An empty dictionary. */
  constructor(comparer?: IEqualityComparer<K> | null);
  /** The same with a capacity, which makes no difference here. */
  constructor(capacity: number, comparer?: IEqualityComparer<K> | null);
  constructor(first?: number | IEqualityComparer<K> | null, second?: IEqualityComparer<K> | null) {
    super(new OrderedTable((typeof first === "number" ? second : first) ?? null), []);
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
  ): OrderedDictionary<K, V> {
    const table = new OrderedDictionary<K, V>();
    for (const entry of entriesFromJson(json, readKey, readValue)) table.Add(...entry);
    return table;
  }

  /** Whether every change throws {@link NotSupportedException}. */
  override get IsReadOnly(): boolean {
    return this.#isReadOnly;
  }

  /** The same as `IsReadOnly`. */
  override get IsFixedSize(): boolean {
    return this.#isReadOnly;
  }

  /** A read-only view that shows later changes. */
  AsReadOnly(): OrderedDictionary<K, V> {
    const view = new OrderedDictionary<K, V>();
    view.#isReadOnly = true;
    return Object.assign(view, { [store]: this[store] });
  }

  /**
   * The value at an index, for a bare number; or else the value of a key, or null. Box a number that is a key.
   * @throws {@link ArgumentOutOfRangeException} when there is no such index.
   */
  override get_Item(keyOrIndex: K | number): V | null {
    return super.get_Item(this.#keyOf(keyOrIndex));
  }

  /** Replaces the value at an index, for a bare number; or else adds a key or replaces its value. */
  override set_Item(keyOrIndex: K | number, value: V): void {
    this.#checkWritable();
    super.set_Item(this.#keyOf(keyOrIndex), value);
  }

  /**
   * Adds an entry at the end.
   * @throws {@link ArgumentException} when the key is present.
   */
  override Add(key: K, value: V): void {
    this.Insert(this.Count, key, value);
  }

  /**
   * Adds an entry before the one at `index`, or at the end when that is `Count`.
   * @throws {@link ArgumentException} when the key is present.
   */
  Insert(index: number, key: K, value: V): void {
    this.#checkWritable();
    checkRange(index, 0, this.Count, "index");
    checkNotNull(key, "key");
    if (!this[store].add(byValue(key), byValue(value), index)) throw duplicateKey(key);
  }

  /** Removes a key, if it is present. */
  override Remove(key: K): void {
    this.#checkWritable();
    super.Remove(key);
  }

  /** Removes the entry at an index. */
  RemoveAt(index: number): void {
    this.#checkWritable();
    super.Remove(this.#keyOf(index));
  }

  /** Removes every entry. */
  override Clear(): void {
    this.#checkWritable();
    super.Clear();
  }

  #keyOf(keyOrIndex: K | number): K {
    return typeof keyOrIndex === "number" ? this[store].at(keyOrIndex).key : keyOrIndex;
  }

  #checkWritable(): void {
    if (this.#isReadOnly) throw new NotSupportedException("Cannot change the dictionary: it is read-only.");
  }
}
