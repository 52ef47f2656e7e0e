import { fullName } from "../../internal/runtime/symbols.js";
import { StringComparer } from "../../StringComparer.js";
import { CaseInsensitiveComparer } from "../CaseInsensitiveComparer.js";
import { Hashtable } from "../Hashtable.js";
import type { IDictionary } from "../IDictionary.js";
import { SortedList } from "../SortedList.js";

/** Makes dictionaries whose keys ignore case, by the rules of the current culture. */
export abstract class CollectionsUtil {
  static [fullName] = "System.Collections.Specialized.CollectionsUtil";

  /** An empty table, or one of the entries of a dictionary. */
  static CreateCaseInsensitiveHashtable<K = unknown, V = unknown>(
    capacityOrEntries: number | IDictionary<K, V> = 0,
  ): Hashtable<K, V> {
    return new Hashtable<K, V>(capacityOrEntries, StringComparer.CurrentCultureIgnoreCase);
  }

  /** An empty sorted list. */
  static CreateCaseInsensitiveSortedList<K = unknown, V = unknown>(): SortedList<K, V> {
    return new SortedList<K, V>(CaseInsensitiveComparer.Default);
  }
}
