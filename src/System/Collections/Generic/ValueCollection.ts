import { ICollection as ClassicCollection } from "../ICollection.js";
import { ICollection } from "./ICollection.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { Column, type Keyed } from "../internal/base/column.js";
import { implement } from "../../internal/types/declarations.js";
import { IReadOnlyCollection } from "./IReadOnlyCollection.js";

/** A live view of the values of a dictionary, as `Values` returns it. They come in the order of their keys. */
export class ValueCollection<V> extends Column<V> {
  static override [fullName] = "System.Collections.Generic.ValueCollection";

  static {
    implement(this, ClassicCollection, ICollection, IReadOnlyCollection);
  }

  /** @internal */
  constructor(owner: Keyed<unknown, V>) {
    super(owner, "values");
  }
}
