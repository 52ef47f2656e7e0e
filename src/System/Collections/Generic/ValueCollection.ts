import { fullName } from "../../internal/runtime/symbols.js";
import { Column, type Keyed } from "../internal/base/column.js";

/** A live view of the values of a dictionary, as `Values` returns it. They come in the order of their keys. */
export class ValueCollection<V> extends Column<V> {
  static override [fullName] = "System.Collections.Generic.ValueCollection";

  /** @internal */
  constructor(owner: Keyed<unknown, V>) {
    super(owner, "values");
  }
}
