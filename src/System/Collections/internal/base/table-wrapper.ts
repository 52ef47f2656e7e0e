import type { ArrayOf } from "../../../ArrayOf.js";
import type { DictionaryEntry } from "../../DictionaryEntry.js";
import type { IEnumerator } from "../../Generic/IEnumerator.js";
import { Hashtable } from "../../Hashtable.js";
import type { IDictionaryEnumerator } from "../../IDictionaryEnumerator.js";
import { asJson, BaseCollection, contents, store } from "./collection.js";
import { openReader, version, type Reader } from "./enumerator.js";

/** A collection that keeps its entries in a Hashtable, and enumerates as that does. */
export abstract class TableWrapper<K, V> extends BaseCollection<DictionaryEntry<K, V>, Hashtable<K, V>> {
  constructor() {
    super();
    this[store] = new Hashtable<K, V>();
  }

  /** The number of entries. */
  get Count(): number {
    return this[store].Count;
  }

  /** Copies the entries into `array`, from `index` on. */
  CopyTo(array: ArrayOf<DictionaryEntry<K, V>>, index: number): void {
    this[store].CopyTo(array, index);
  }

  /** A cursor before the first entry. It throws {@link InvalidOperationException} once the dictionary has changed. */
  override GetEnumerator(): IDictionaryEnumerator<K, V> & IEnumerator<DictionaryEntry<K, V>> {
    return this[store].GetEnumerator();
  }

  override [asJson](): unknown {
    return this[store].toJSON();
  }

  override [contents](): Map<K, V> {
    return this[store][contents]();
  }

  get [version](): number {
    return this[store][version];
  }

  [openReader](): Reader<DictionaryEntry<K, V>> {
    return this[store][openReader]();
  }
}
