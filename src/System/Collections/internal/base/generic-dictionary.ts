import { defaultItem } from "../../../internal/types/default-value.js";
import type { Ref } from "../../../../language/ref.js";
import type { ArrayOf } from "../../../ArrayOf.js";
import { byValue } from "../../../internal/arrays/items.js";
import { describe } from "../../../internal/runtime/describe.js";
import { checkNotNull, checkRef } from "../../../internal/runtime/guards.js";
import { KeyNotFoundException } from "../../Generic/KeyNotFoundException.js";
import { KeyValuePair } from "../../Generic/KeyValuePair.js";
import { HashStore } from "../storage/hash-store.js";
import type { Table } from "../storage/table.js";
import { copyItems, store } from "./collection.js";
import { BaseDictionary, edited, lookUp } from "./dictionary.js";
import { openReader, type Reader } from "./enumerator.js";
import { areEqual } from "../../../internal/runtime/equality.js";
import { partsOf } from "./constructors.js";

/** What `Add` does with a key and a value, however it was given them. */
export const addPair = Symbol("addPair");

const hasPairsAsKeys = (entries: Table<unknown, unknown>): boolean =>
  entries.count > 0 && entries.reader((key) => key instanceof KeyValuePair)(0) === true;

/** A dictionary that enumerates KeyValuePairs, and throws for a missing key. */
export abstract class GenericDictionary<K, V, Store extends Table<K, V>> extends BaseDictionary<
  K,
  V,
  KeyValuePair<K, V>,
  Store
> {
  /**
   * The value of a key.
   * @throws {@link KeyNotFoundException} when the key is missing.
   */
  get_Item(key: K): V {
    const value = lookUp(this[store], key);
    if (value === undefined) throw new KeyNotFoundException(`The dictionary has no key ${describe(key)}.`);
    return value;
  }

  /** Reads the value of a key, and returns whether it is present. If not, `value` is `default(V)`: null, unless `typed`. */
  TryGetValue(key: K, value: Ref<V>): boolean {
    const found = lookUp(this[store], key);
    checkRef(value, "value");
    value.value = found === undefined ? defaultItem(this, 1) : found;
    return found !== undefined;
  }

  /** The value of a key. For a missing key it gives `default(V)`, which is null unless the dictionary is `typed`. */
  GetValueOrDefault(key: K): V | null;
  /** The value of a key, or `defaultValue` when it is missing. */
  GetValueOrDefault(key: K, defaultValue: V): V;
  GetValueOrDefault(key: K, defaultValue?: V): V | null {
    const value = lookUp(this[store], key);
    if (value !== undefined) return value;
    return defaultValue === undefined ? defaultItem(this, 1) : byValue(defaultValue);
  }

  /**
   * Adds a key with its value. Through `ICollection`, it takes a KeyValuePair alone.
   * @throws {@link ArgumentException} when the key is present.
   * @throws {@link ArgumentNullException} when it is null.
   */
  override Add(key: K, value: V): void {
    if (arguments.length === 1 && key instanceof KeyValuePair) this[addPair](key.Key as K, key.Value as V);
    else this[addPair](key, value);
  }

  [addPair](key: K, value: V): void {
    super.Add(key, value);
  }

  /** Whether the key of a pair is present, with an equal value. */
  Contains(item: KeyValuePair<K, V>): boolean {
    const [key, wanted] = partsOf(item);
    const value = lookUp(this[store], key);
    return value !== undefined && areEqual(value, wanted);
  }

  /** Adds a key unless it is present, and returns whether it did. */
  TryAdd(key: K, value: V): boolean {
    checkNotNull(key, "key");
    return this[store].add(byValue(key), byValue(value));
  }

  /**
   * Removes a key, and returns whether it was present. Through `ICollection`, it takes a KeyValuePair, whose value must
   * be equal too.
   */
  Remove(key: K): boolean;
  /** Removes a key, and reads the value that it had as `TryGetValue` does. */
  Remove(key: K, value: Ref<V>): boolean;
  Remove(key: K, value?: Ref<V>): boolean {
    if (value === undefined && key instanceof KeyValuePair && !hasPairsAsKeys(this[store])) {
      return this.Contains(key as KeyValuePair<K, V>) && this.Remove(key.Key as K);
    }
    checkNotNull(key, "key");
    if (value !== undefined) this.TryGetValue(key, value);
    const removed = this[store].remove(key);
    if (removed) this[edited]();
    return removed;
  }

  /** Copies the pairs into `array`, from `index` on. */
  CopyTo(array: ArrayOf<KeyValuePair<K, V>>, index: number): void {
    copyItems(this, array, index, "index", this[store] instanceof HashStore ? "out of range" : "no room");
  }

  [openReader](): Reader<KeyValuePair<K, V>> {
    return this[store].reader((key, value) => new KeyValuePair(key, value));
  }
}
