import { iterableOf } from "../../internal/arrays/items.js";
import { CultureInfo } from "../../Globalization/CultureInfo.js";
import { entriesFromJson } from "../internal/base/json.js";
import { checkString } from "../../internal/runtime/guards.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { store } from "../internal/base/collection.js";
import { partsOf } from "../internal/base/constructors.js";
import { TableWrapper } from "../internal/base/table-wrapper.js";
import type { DictionaryEntry } from "../DictionaryEntry.js";
import type { KeyCollection } from "../Generic/KeyCollection.js";
import type { ValueCollection } from "../Generic/ValueCollection.js";
import { checkText } from "./StringCollection.js";
import type { Sequence } from "../../Sequence.js";

/** Strings by key. Keys are stored in lower case, so their case does not matter, and a missing one gives null. */
export class StringDictionary extends TableWrapper<string, string | null> {
  static override [fullName] = "System.Collections.Specialized.StringDictionary";

  /** A dictionary of the entries of another, of a Map or of any iterable of pairs, or an empty one. */
  constructor(entries: Sequence<DictionaryEntry<string, string | null> | readonly [string, string | null]> = []) {
    super();
    for (const entry of iterableOf(entries, "entries")) this.Add(...partsOf(entry));
  }

  /**
   * Reads what `toJSON` writes.
   * @throws {@link ArgumentException} when it is no object.
   */
  static fromJSON(this: void, json: unknown): StringDictionary {
    return new StringDictionary(entriesFromJson(json, String, String));
  }

  /** A live view of the keys. */
  get Keys(): KeyCollection<string> {
    return this[store].Keys;
  }

  /** A live view of the values. */
  get Values(): ValueCollection<string | null> {
    return this[store].Values;
  }

  /** The value of a key, or null when it is missing. */
  get_Item(key: string): string | null {
    return this[store].get_Item(lowered(key));
  }

  /** Adds a key, or replaces its value. */
  set_Item(key: string, value: string | null): void {
    checkText(value, "value");
    this[store].set_Item(lowered(key), value);
  }

  /**
   * Adds a key with its value.
   * @throws {@link ArgumentException} when the key is present.
   */
  Add(key: string, value: string | null): void {
    checkText(value, "value");
    this[store].Add(lowered(key), value);
  }

  /** Whether the key is present. */
  ContainsKey(key: string): boolean {
    return this[store].ContainsKey(lowered(key));
  }

  /** Whether a value equals `value`, in the same case. */
  ContainsValue(value: string | null): boolean {
    return this[store].ContainsValue(value);
  }

  /** Removes a key, if it is present. */
  Remove(key: string): void {
    this[store].Remove(lowered(key));
  }

  /** Removes every entry. */
  Clear(): void {
    this[store].Clear();
  }
}

function lowered(key: string): string {
  checkString(key, "key");
  return CultureInfo.InvariantCulture.TextInfo.ToLower(key);
}
