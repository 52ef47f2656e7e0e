import { byValue } from "../internal/arrays/items.js";
import { areEqualEntries, hashOfEntry, isDictionaryEntry } from "../internal/exceptions/data-entry.js";
import { fullName } from "../internal/runtime/symbols.js";
import { ValueType } from "../ValueType.js";
import { pairText } from "./internal/base/pair.js";

/** A key with its value, as the classic dictionaries enumerate them. Changing it does not change the dictionary. */
export class DictionaryEntry<K = unknown, V = unknown> extends ValueType {
  static override [fullName] = "System.Collections.DictionaryEntry";

  /** Makes `instanceof` hold for the entries of `Exception.Data` too. */
  static override [Symbol.hasInstance](value: unknown): value is DictionaryEntry {
    return isDictionaryEntry(value);
  }

  /** The key. */
  Key: K;
  /** The value. */
  Value: V;

  /** Pairs a key with a value. */
  constructor(key: K, value: V) {
    super();
    this.Key = byValue(key);
    this.Value = byValue(value);
  }

  /** The key, where `new Map(table)` and `Object.fromEntries` look for it. */
  get 0(): K {
    return this.Key;
  }

  /** The value, where `new Map(table)` and `Object.fromEntries` look for it. */
  get 1(): V {
    return this.Value;
  }

  /** The key and then the value, for `const [key, value] = entry`. */
  [Symbol.iterator](): Iterator<K | V> {
    return [this.Key, this.Value].values();
  }

  /** A copy, as assignment would make. */
  override copy(): this {
    return new DictionaryEntry(this.Key, this.Value) as this;
  }

  /** Whether `obj` is an entry with an equal key and an equal value. */
  override Equals(obj: unknown): boolean {
    return areEqualEntries(this, obj);
  }

  /** A hash code made from the key and the value. */
  override GetHashCode(): number {
    return hashOfEntry(this);
  }

  /** `[key, value]`. */
  override ToString(): string {
    return pairText(this.Key, this.Value);
  }
}
