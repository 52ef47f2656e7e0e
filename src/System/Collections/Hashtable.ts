import { ArgumentOutOfRangeException } from "../ArgumentOutOfRangeException.js";
import { isSequence } from "../internal/arrays/items.js";
import { ICloneable } from "../ICloneable.js";
import { entriesFromJson, type JsonReader } from "./internal/base/json.js";
import { fullName } from "../internal/runtime/symbols.js";
import type { DictionaryEntry } from "./DictionaryEntry.js";
import type { KeyValuePair } from "./Generic/KeyValuePair.js";
import type { IComparer } from "./IComparer.js";
import { IDictionary } from "./IDictionary.js";
import type { IEqualityComparer } from "./IEqualityComparer.js";
import type { IHashCodeProvider } from "./IHashCodeProvider.js";
import { UnsortedDictionary } from "./internal/base/classic-dictionary.js";
import { keyedArguments } from "./internal/base/constructors.js";
import { equalityFromParts } from "./internal/base/legacy-equality.js";
import { synchronizedView } from "./internal/base/synchronized.js";
import { MapTable } from "./internal/storage/map-table.js";
import { implement } from "../internal/types/declarations.js";
import { profile } from "../internal/runtime/profile.js";
import { BucketTable } from "./internal/storage/bucket-table.js";
import type { Table } from "./internal/storage/table.js";
import { store } from "./internal/base/collection.js";
import type { Sequence } from "../Sequence.js";

/**
 * The classic table of values by key, in which a missing key gives null. Keys compare by `Equals` and `GetHashCode`, or
 * by a comparer. It enumerates in the order of adding, where .NET's order changes from run to run; one made under the
 * framework profile has the Framework's order. The type parameters are optional, and save casts.
 *
 * @example
 * ```ts
 * import { Console } from "tscorlib/System";
 * import { Hashtable } from "tscorlib/System/Collections";
 *
 * const capitals = new Hashtable<string, string>();
 * capitals.Add("Peru", "Lima");
 * Console.WriteLine(capitals.get_Item("Peru")); // Lima
 * Console.WriteLine(capitals.get_Item("Mars") === null); // True
 * ```
 */
export class Hashtable<K = unknown, V = unknown>
  extends UnsortedDictionary<K, V, Table<K, V>>
  implements IDictionary<K, V>, ICloneable
{
  static override [fullName] = "System.Collections.Hashtable";

  static {
    implement(this, ICloneable, IDictionary);
  }

  readonly #comparer: IEqualityComparer<K> | null;

  /** An empty table. */
  constructor(equalityComparer?: IEqualityComparer<K> | null);
  /** An empty table, or one of the entries of a dictionary, a Map or any iterable of pairs. A repeated key throws. */
  constructor(
    capacityOrEntries: number | Sequence<DictionaryEntry<K, V> | KeyValuePair<K, V> | readonly [K, V]>,
    equalityComparer?: IEqualityComparer<NoInfer<K>> | null,
  );
  /** The same with a load factor, from 0.1 to 1, which only affects the Framework's order. */
  constructor(
    capacityOrEntries: number | Sequence<DictionaryEntry<K, V> | KeyValuePair<K, V> | readonly [K, V]>,
    loadFactor: number,
    equalityComparer?: IEqualityComparer<NoInfer<K>> | null,
  );
  /** An empty table whose keys are the same when `comparer` ranks them alike, as .NET 1.x had it. */
  constructor(hcp: IHashCodeProvider<K> | null, comparer: IComparer<K> | null);
  /** The same with a capacity or with entries. */
  constructor(
    capacityOrEntries: number | Sequence<DictionaryEntry<K, V> | KeyValuePair<K, V> | readonly [K, V]>,
    hcp: IHashCodeProvider<NoInfer<K>> | null,
    comparer: IComparer<NoInfer<K>> | null,
  );
  /** The same with a load factor. */
  constructor(
    capacityOrEntries: number | Sequence<DictionaryEntry<K, V> | KeyValuePair<K, V> | readonly [K, V]>,
    loadFactor: number,
    hcp: IHashCodeProvider<NoInfer<K>> | null,
    comparer: IComparer<NoInfer<K>> | null,
  );
  constructor(...args: unknown[]) {
    const source = typeof args[0] === "number" || isSequence(args[0]) ? args.shift() : 0;
    const { items, capacity } = keyedArguments(source as Iterable<readonly [K, V]>, null, "d");
    const loadFactor = typeof args[0] === "number" ? (args.shift() as number) : 1;
    checkLoadFactor(loadFactor);
    const comparer =
      args.length > 1 ? equalityFromParts<K>(args[0], args[1]) : (args[0] as IEqualityComparer<K> | null);
    super(
      profile.hashtablesHaveBuckets ? new BucketTable(comparer, capacity, loadFactor) : new MapTable(comparer),
      items,
    );
    this.#comparer = comparer ?? null;
  }

  /** A view of the same items whose `IsSynchronized` is true. Threads that share a heap never interrupt a call. */
  static Synchronized<K, V>(table: Hashtable<K, V>): Hashtable<K, V> {
    return synchronizedView(table, "table");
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
  ): Hashtable<K, V> {
    return new Hashtable<K, V>(entriesFromJson(json, readKey, readValue));
  }

  /** What decides whether two keys are the same. Null when they go by their own `Equals`. */
  get EqualityComparer(): IEqualityComparer<K> | null {
    return this.#comparer;
  }

  /** Removes every entry. */
  override Clear(): void {
    // Clearing an empty table ends no enumeration.
    if (this.Count > 0) super.Clear();
    else this[store].clear();
  }

  /** A shallow copy, with the same comparer. */
  Clone(): Hashtable<K, V> {
    return new Hashtable(this, this.#comparer);
  }
}

function checkLoadFactor(loadFactor: number): void {
  if (loadFactor >= 0.1 && loadFactor <= 1) return;
  throw new ArgumentOutOfRangeException("loadFactor", `loadFactor is ${loadFactor}, but it must be from 0.1 to 1.`);
}
