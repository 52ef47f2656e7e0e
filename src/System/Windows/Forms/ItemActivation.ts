import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** What activates an item. */
export class ItemActivation extends Enum<"ItemActivation"> {
  static override [fullName] = "System.Windows.Forms.ItemActivation";

  /** A double click. */
  static readonly Standard = new ItemActivation(0);
  /** A click. */
  static readonly OneClick = new ItemActivation(1);
  /** A double click. */
  static readonly TwoClick = new ItemActivation(2);
}
