import { IDictionary as ClassicDictionary } from "../IDictionary.js";
import { entriesFromJson, type JsonReader } from "../internal/base/json.js";
import { implement } from "../../internal/types/declarations.js";
import { IReadOnlyDictionary } from "./IReadOnlyDictionary.js";
import type { Ref } from "../../../language/ref.js";
import { comparisonOf } from "../../internal/arrays/order.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { keyedArguments } from "../internal/base/constructors.js";
import { edited } from "../internal/base/dictionary.js";
import { addPair, GenericDictionary } from "../internal/base/generic-dictionary.js";
import { TreeStore } from "../internal/storage/tree-store.js";
import { Comparer } from "./Comparer.js";
import type { IComparer } from "./IComparer.js";
import { IDictionary } from "./IDictionary.js";
import { KeyCollection } from "./KeyCollection.js";
import type { KeyValuePair } from "./KeyValuePair.js";
import { ValueCollection } from "./ValueCollection.js";
import type { Sequence } from "../../Sequence.js";

/**
 * Values by key, in the order of the keys. Adding, finding and removing take logarithmic time.
 *
 * @example
 * ```ts
 * import { Console } from "tscorlib/System";
 * import { SortedDictionary } from "tscorlib/System/Collections/Generic";
 *
 * const stock = new SortedDictionary<string, number>();
 * stock.Add("Pear", 2);
 * stock.Add("apple", 5);
 * Console.WriteLine([...stock.Keys].join(" ")); // apple Pear
 * ```
 */
export class SortedDictionary<K, V> extends GenericDictionary<K, V, TreeStore<K, V>> implements IDictionary<K, V> {
  static override [fullName] = "System.Collections.Generic.SortedDictionary`2";

  static {
    implement(this, ClassicDictionary, IDictionary, IReadOnlyDictionary);
  }

  readonly #comparer: IComparer<K> | null;

  /** An empty dictionary, in the comparer's order or the default one. */
  constructor(comparer?: IComparer<K> | null);
  /** A dictionary of the entries of another, of a Map, or of any iterable of pairs. A repeated key throws. */
  constructor(dictionary: Sequence<KeyValuePair<K, V> | readonly [K, V]>, comparer?: IComparer<NoInfer<K>> | null);
  constructor(
    first?: Sequence<KeyValuePair<K, V> | readonly [K, V]> | IComparer<K> | null,
    second?: IComparer<K> | null,
  ) {
    const { items, comparer } = keyedArguments(first, second, "dictionary");
    super(new TreeStore(comparisonOf(comparer)), items);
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
  ): SortedDictionary<K, V> {
    return new SortedDictionary<K, V>(entriesFromJson(json, readKey, readValue));
  }

  /** What orders the keys. */
  get Comparer(): IComparer<K> {
    return this.#comparer ?? Comparer.Default;
  }

  /** A live view of the keys. */
  get Keys(): KeyCollection<K> {
    return new KeyCollection(this);
  }

  /** A live view of the values. */
  get Values(): ValueCollection<V> {
    return new ValueCollection(this);
  }

  /** Even a key that is present ends an enumeration. */
  override [addPair](key: K, value: V): void {
    if (key != null) this[edited]();
    super[addPair](key, value);
  }

  /** Removes a key, and returns whether it was present. Either way it ends an enumeration. */
  override Remove(key: K, value?: Ref<V>): boolean {
    if (key != null && this.Count > 0) this[edited]();
    return super.Remove(key, value as Ref<V>);
  }
}
