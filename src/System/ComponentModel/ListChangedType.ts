import { Enum } from "../Enum.js";
import { fullName } from "../internal/runtime/symbols.js";

/** How a list changed. */
export class ListChangedType extends Enum<"ListChangedType"> {
  static override [fullName] = "System.ComponentModel.ListChangedType";

  /** In many places. */
  static readonly Reset = new ListChangedType(0);
  /** An item was added. */
  static readonly ItemAdded = new ListChangedType(1);
  /** An item was removed. */
  static readonly ItemDeleted = new ListChangedType(2);
  /** An item moved. */
  static readonly ItemMoved = new ListChangedType(3);
  /** An item changed. */
  static readonly ItemChanged = new ListChangedType(4);
}
