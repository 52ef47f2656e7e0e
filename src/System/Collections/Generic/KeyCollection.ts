import { ICollection as ClassicCollection } from "../ICollection.js";
import { ICollection } from "./ICollection.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { store } from "../internal/base/collection.js";
import { Column, type Keyed } from "../internal/base/column.js";
import { lookUp } from "../internal/base/dictionary.js";
import { implement } from "../../internal/types/declarations.js";
import { IReadOnlyCollection } from "./IReadOnlyCollection.js";

/** A live view of the keys of a dictionary, as `Keys` returns it. */
export class KeyCollection<K> extends Column<K> {
  static override [fullName] = "System.Collections.Generic.KeyCollection";

  static {
    implement(this, ClassicCollection, ICollection, IReadOnlyCollection);
  }

  readonly #owner: Keyed<K, unknown>;

  /** @internal */
  constructor(owner: Keyed<K, unknown>) {
    super(owner, "keys");
    this.#owner = owner;
  }

  /** Whether the key is present, by the dictionary's comparer. */
  Contains(item: K): boolean {
    return lookUp(this.#owner[store], item) !== undefined;
  }
}
