import type { ArrayOf } from "../../../ArrayOf.js";
import { checkNotNull } from "../../../internal/runtime/guards.js";
import { DictionaryEntry } from "../../DictionaryEntry.js";
import type { IEnumerator } from "../../Generic/IEnumerator.js";
import { IDictionaryEnumerator } from "../../IDictionaryEnumerator.js";
import { fullName } from "../../../internal/runtime/symbols.js";
import { implement } from "../../../internal/types/declarations.js";
import type { Table } from "../storage/table.js";
import { copyItems, isClassic, store } from "./collection.js";
import { BaseDictionary, edited, lookUp } from "./dictionary.js";
import { Enumerator, openReader, type Reader } from "./enumerator.js";
import { KeyCollection } from "../../Generic/KeyCollection.js";
import { ValueCollection } from "../../Generic/ValueCollection.js";

/** A dictionary that enumerates DictionaryEntries, and gives null for a missing key. */
export abstract class ClassicDictionary<K, V, Store extends Table<K, V>> extends BaseDictionary<
  K,
  V,
  DictionaryEntry<K, V>,
  Store
> {
  static override readonly [isClassic] = true;

  /** False. */
  get IsFixedSize(): boolean {
    return false;
  }

  /** The value of a key, or null when it is missing. */
  get_Item(key: K): V | null {
    return lookUp(this[store], key) ?? null;
  }

  /** Whether the key is present. */
  Contains(key: K): boolean {
    return this.ContainsKey(key);
  }

  /** Removes a key, if it is present. */
  Remove(key: K): void {
    checkNotNull(key, "key");
    if (this[store].remove(key)) this[edited]();
  }

  /** Copies the entries into `array`, from `arrayIndex` on. */
  CopyTo(array: ArrayOf<DictionaryEntry<K, V>>, arrayIndex: number): void {
    copyItems(this, array, arrayIndex, "arrayIndex", "no room");
  }

  /** A cursor before the first entry. It throws {@link InvalidOperationException} once the dictionary has changed. */
  override GetEnumerator(): IDictionaryEnumerator<K, V> & IEnumerator<DictionaryEntry<K, V>> {
    return new EntryEnumerator(this, true);
  }

  [openReader](): Reader<DictionaryEntry<K, V>> {
    return this[store].reader((key, value) => new DictionaryEntry(key, value));
  }
}

/** A classic dictionary that does not sort its keys, and so gives plain views of them. */
export abstract class UnsortedDictionary<K, V, Store extends Table<K, V>> extends ClassicDictionary<K, V, Store> {
  /** A live view of the keys. */
  get Keys(): KeyCollection<K> {
    return new KeyCollection(this);
  }

  /** A live view of the values. */
  get Values(): ValueCollection<V> {
    return new ValueCollection(this);
  }
}

class EntryEnumerator<K, V> extends Enumerator<DictionaryEntry<K, V>> implements IDictionaryEnumerator<K, V> {
  static override [fullName] = "System.Collections.DictionaryEnumerator";

  static {
    implement(this, IDictionaryEnumerator);
  }

  get Entry(): DictionaryEntry<K, V> {
    return this.Current;
  }

  get Key(): K {
    return this.Current.Key;
  }

  get Value(): V {
    return this.Current.Value;
  }
}
