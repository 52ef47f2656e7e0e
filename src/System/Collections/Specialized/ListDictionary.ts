import { entriesFromJson, type JsonReader } from "../internal/base/json.js";
import { fullName } from "../../internal/runtime/symbols.js";
import type { IComparer } from "../IComparer.js";
import { IDictionary } from "../IDictionary.js";
import { UnsortedDictionary } from "../internal/base/classic-dictionary.js";
import { equalityFromParts } from "../internal/base/legacy-equality.js";
import { OrderedTable } from "../internal/storage/ordered-table.js";
import { implement } from "../../internal/types/declarations.js";

/** A dictionary for a few entries, in the order of adding. It never hashes a key, but looks at each in turn. */
export class ListDictionary<K = unknown, V = unknown>
  extends UnsortedDictionary<K, V, OrderedTable<K, V>>
  implements IDictionary<K, V>
{
  static override [fullName] = "System.Collections.Specialized.ListDictionary";

  static {
    implement(this, IDictionary);
  }

  /** @param comparer Makes two keys the same when it ranks them alike. Without it, they go by their own `Equals`. */
  constructor(comparer: IComparer<K> | null = null) {
    super(new OrderedTable(equalityFromParts<K>({ GetHashCode: () => 0 }, comparer)), []);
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
  ): ListDictionary<K, V> {
    const table = new ListDictionary<K, V>();
    for (const entry of entriesFromJson(json, readKey, readValue)) table.Add(...entry);
    return table;
  }
}
