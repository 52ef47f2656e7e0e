import { IDictionary as ClassicDictionary } from "../IDictionary.js";
import { entriesFromJson, type JsonReader } from "../internal/base/json.js";
import { checkRange, INT32_MAX } from "../../internal/runtime/guards.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { store } from "../internal/base/collection.js";
import { checkCapacity, keyedArguments } from "../internal/base/constructors.js";
import { edited } from "../internal/base/dictionary.js";
import { GenericDictionary } from "../internal/base/generic-dictionary.js";
import { HashStore } from "../internal/storage/hash-store.js";
import { EqualityComparer } from "./EqualityComparer.js";
import { IDictionary } from "./IDictionary.js";
import type { IEqualityComparer } from "./IEqualityComparer.js";
import { implement } from "../../internal/types/declarations.js";
import { IReadOnlyDictionary } from "./IReadOnlyDictionary.js";
import { KeyCollection } from "./KeyCollection.js";
import type { KeyValuePair } from "./KeyValuePair.js";
import { ValueCollection } from "./ValueCollection.js";
import type { Sequence } from "../../Sequence.js";

/**
 * Values by key, found in constant time. Keys compare by `Equals` and `GetHashCode`, or by a comparer. It enumerates in
 * .NET's order: that of adding, where a new key takes the place of the one last removed. Only adding a key ends an
 * enumeration.
 *
 * @example
 * ```ts
 * import { Console, StringComparer } from "tscorlib/System";
 * import { Dictionary } from "tscorlib/System/Collections/Generic";
 *
 * const ages = new Dictionary<string, number>(StringComparer.OrdinalIgnoreCase);
 * ages.Add("Ada", 36);
 * ages.set_Item("ADA", ages.get_Item("ada") + 1);
 * for (const pair of ages) Console.WriteLine(pair); // [Ada, 37]
 * ```
 */
export class Dictionary<K, V> extends GenericDictionary<K, V, HashStore<K, V>> implements IDictionary<K, V> {
  static override [fullName] = "System.Collections.Generic.Dictionary`2";

  static {
    implement(this, ClassicDictionary, IDictionary, IReadOnlyDictionary);
  }

  readonly #comparer: IEqualityComparer<K> | null;

  /** An empty dictionary. */
  constructor(comparer?: IEqualityComparer<K> | null);
  /** An empty dictionary with a capacity. */
  constructor(capacity: number, comparer?: IEqualityComparer<K> | null);
  /** A dictionary of the entries of another, of a Map, or of any iterable of pairs. A repeated key throws. */
  constructor(
    collection: Sequence<KeyValuePair<K, V> | readonly [K, V]>,
    comparer?: IEqualityComparer<NoInfer<K>> | null,
  );
  constructor(
    first?: number | Sequence<KeyValuePair<K, V> | readonly [K, V]> | IEqualityComparer<K> | null,
    second?: IEqualityComparer<K> | null,
  ) {
    const { capacity, items, comparer } = keyedArguments(first, second, "dictionary");
    const entries = new HashStore<K, V>(comparer);
    entries.reserve(capacity);
    super(entries, items);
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
  ): Dictionary<K, V> {
    return new Dictionary<K, V>(entriesFromJson(json, readKey, readValue));
  }

  /** What decides whether two keys are the same. */
  get Comparer(): IEqualityComparer<K> {
    return this.#comparer ?? EqualityComparer.Default;
  }

  /** A live view of the keys. */
  get Keys(): KeyCollection<K> {
    return new KeyCollection(this);
  }

  /** A live view of the values. */
  get Values(): ValueCollection<V> {
    return new ValueCollection(this);
  }

  /** How many entries there is room for. It grows as in .NET, but the engine decides what is really reserved. */
  get Capacity(): number {
    return this[store].capacity;
  }

  /** Raises `Capacity` to at least `capacity`, and returns it. */
  EnsureCapacity(capacity: number): number {
    checkCapacity(capacity);
    if (this[store].reserve(capacity)) this[store].version++;
    return this.Capacity;
  }

  /** Lowers `Capacity` towards `capacity`, and frees the places of removed entries. */
  TrimExcess(capacity: number = this.Count): void {
    checkRange(capacity, this.Count, INT32_MAX, "capacity");
    this[store].trim(capacity);
  }

  override [edited](): void {
    // Entries may be replaced and removed during an enumeration.
  }
}
