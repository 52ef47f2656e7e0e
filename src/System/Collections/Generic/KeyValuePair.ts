import { byValue } from "../../internal/arrays/items.js";
import { entriesFromJson, type JsonReader } from "../internal/base/json.js";
import { areEqual, hashCodeOf } from "../../internal/runtime/equality.js";
import { combineHashes } from "../../internal/runtime/hashing.js";
import { fullName, inspect } from "../../internal/runtime/symbols.js";
import { ValueType } from "../../ValueType.js";
import { pairText } from "../internal/base/pair.js";

/** A key with its value, as the generic dictionaries enumerate them. It is immutable, and unpacks as `[key, value]`. */
export class KeyValuePair<K, V> extends ValueType {
  static override [fullName] = "System.Collections.Generic.KeyValuePair`2";

  // Not #private, so that a test runner can tell two pairs apart.
  private readonly key: K;
  private readonly value: V;

  /** Pairs a key with a value. */
  constructor(key: K, value: V) {
    super();
    this.key = byValue(key);
    this.value = byValue(value);
  }

  /**
   * Reads what `toJSON` writes. The functions make the key and the value from their JSON.
   * @throws {@link ArgumentException} when it is no pair.
   */
  static fromJSON<K = unknown, V = unknown>(
    this: void,
    json: unknown,
    readKey?: JsonReader<K> | null,
    readValue?: JsonReader<V>,
  ): KeyValuePair<K, V> {
    return new KeyValuePair(...(entriesFromJson([json], readKey, readValue)[0] as [K, V]));
  }

  /** The same as the constructor. */
  static Create<K, V>(key: K, value: V): KeyValuePair<K, V> {
    return new KeyValuePair(key, value);
  }

  /** The key. */
  get Key(): K {
    return byValue(this.key);
  }

  /** The value. */
  get Value(): V {
    return byValue(this.value);
  }

  /** The key, where `new Map(dictionary)` and `Object.fromEntries` look for it. */
  get 0(): K {
    return this.Key;
  }

  /** The value, where `new Map(dictionary)` and `Object.fromEntries` look for it. */
  get 1(): V {
    return this.Value;
  }

  /** The key and then the value, for `const [key, value] = pair`. */
  [Symbol.iterator](): Iterator<K | V> {
    return [this.Key, this.Value].values();
  }

  /** This pair itself, since it cannot change. */
  override copy(): this {
    return this;
  }

  /** Whether `obj` is a pair with an equal key and an equal value. */
  override Equals(obj: unknown): boolean {
    return obj instanceof KeyValuePair && areEqual(this.key, obj.key) && areEqual(this.value, obj.value);
  }

  /** A hash code made from the key and the value. */
  override GetHashCode(): number {
    return combineHashes(hashCodeOf(this.key), hashCodeOf(this.value));
  }

  /** `[key, value]`. */
  override ToString(): string {
    return pairText(this.key, this.value);
  }

  /** The key and the value, for `JSON.stringify`. */
  toJSON(): Pick<KeyValuePair<K, V>, "Key" | "Value"> {
    return { Key: this.Key, Value: this.Value };
  }

  [inspect](): object {
    return Object.defineProperty(this.toJSON(), Symbol.toStringTag, { value: "KeyValuePair" });
  }
}
