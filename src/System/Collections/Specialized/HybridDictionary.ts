import { entriesFromJson, type JsonReader } from "../internal/base/json.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { StringComparer } from "../../StringComparer.js";
import { IDictionary } from "../IDictionary.js";
import { UnsortedDictionary } from "../internal/base/classic-dictionary.js";
import { MapTable } from "../internal/storage/map-table.js";
import { implement } from "../../internal/types/declarations.js";

/** A dictionary for any number of entries. It enumerates in the order of adding, as .NET's does only up to eight. */
export class HybridDictionary<K = unknown, V = unknown>
  extends UnsortedDictionary<K, V, MapTable<K, V>>
  implements IDictionary<K, V>
{
  static override [fullName] = "System.Collections.Specialized.HybridDictionary";

  static {
    implement(this, IDictionary);
  }

  /** @param caseInsensitive Whether strings that differ only in case are the same key. */
  constructor(caseInsensitive?: boolean);
  /** The same with a size, which makes no difference here. */
  constructor(initialSize: number, caseInsensitive?: boolean);
  constructor(...args: unknown[]) {
    super(new MapTable<K, V>(args.includes(true) ? StringComparer.OrdinalIgnoreCase : null), []);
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
  ): HybridDictionary<K, V> {
    const table = new HybridDictionary<K, V>();
    for (const entry of entriesFromJson(json, readKey, readValue)) table.Add(...entry);
    return table;
  }
}
