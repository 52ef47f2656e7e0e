import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** How many items of a list box can be selected. */
export class SelectionMode extends Enum<"SelectionMode"> {
  static override [fullName] = "System.Windows.Forms.SelectionMode";

  /** None. */
  static readonly None = new SelectionMode(0);
  /** One. This is the default. */
  static readonly One = new SelectionMode(1);
  /** Several, chosen as for `MultiExtended`. */
  static readonly MultiSimple = new SelectionMode(2);
  /** Several, with Ctrl and Shift. */
  static readonly MultiExtended = new SelectionMode(3);
}
