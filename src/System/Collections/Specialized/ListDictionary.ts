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
}
