import { Dictionary } from "../Generic/Dictionary.js";
import type { JsonReader } from "../internal/base/json.js";
import type { Ref } from "../../../language/ref.js";
import { wrongType } from "../../internal/runtime/guards.js";
import { fullName } from "../../internal/runtime/symbols.js";
import type { IReadOnlyCollection } from "../Generic/IReadOnlyCollection.js";
import { IReadOnlyDictionary } from "../Generic/IReadOnlyDictionary.js";
import type { KeyValuePair } from "../Generic/KeyValuePair.js";
import { BaseCollection } from "../internal/base/collection.js";
import { END, openReader, version, type Reader } from "../internal/base/enumerator.js";
import { implement } from "../../internal/types/declarations.js";

/** A view of a dictionary that shows changes to it, but cannot make any. */
export class ReadOnlyDictionary<K, V> extends BaseCollection<KeyValuePair<K, V>> implements IReadOnlyDictionary<K, V> {
  static override [fullName] = "System.Collections.ObjectModel.ReadOnlyDictionary`2";

  static {
    implement(this, IReadOnlyDictionary);
  }

  readonly #dictionary: IReadOnlyDictionary<K, V> & { readonly [version]?: number };

  /** Wraps a dictionary, without copying it. */
  constructor(dictionary: IReadOnlyDictionary<K, V>) {
    super();
    if (typeof (dictionary as Partial<typeof dictionary> | null)?.TryGetValue !== "function")
      throw wrongType(dictionary, "dictionary", "a generic dictionary");
    this.#dictionary = dictionary;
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
  ): ReadOnlyDictionary<K, V> {
    return new ReadOnlyDictionary(Dictionary.fromJSON(json, readKey, readValue));
  }

  /** The number of entries. */
  get Count(): number {
    return this.#dictionary.Count;
  }

  /** True. */
  get IsReadOnly(): boolean {
    return true;
  }

  /** A live view of the keys. */
  get Keys(): IReadOnlyCollection<K> {
    return this.#dictionary.Keys;
  }

  /** A live view of the values. */
  get Values(): IReadOnlyCollection<V> {
    return this.#dictionary.Values;
  }

  /** The wrapped dictionary. */
  protected get Dictionary(): IReadOnlyDictionary<K, V> {
    return this.#dictionary;
  }

  /**
   * The value of a key.
   * @throws {@link KeyNotFoundException} when the key is missing.
   */
  get_Item(key: K): V {
    return this.#dictionary.get_Item(key);
  }

  /** Whether the key is present. */
  ContainsKey(key: K): boolean {
    return this.#dictionary.ContainsKey(key);
  }

  /** Reads the value of a key, and returns whether it is present. If not, `value` is null rather than `default(V)`. */
  TryGetValue(key: K, value: Ref<V>): boolean {
    return this.#dictionary.TryGetValue(key, value);
  }

  get [version](): number {
    return this.#dictionary[version] ?? 0;
  }

  [openReader](): Reader<KeyValuePair<K, V>> {
    const pairs = this.#dictionary[Symbol.iterator]();
    return () => {
      const next = pairs.next();
      return next.done ? END : next.value;
    };
  }
}
