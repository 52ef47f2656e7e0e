import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** What is happening to a tab. */
export class TabControlAction extends Enum<"TabControlAction"> {
  static override [fullName] = "System.Windows.Forms.TabControlAction";

  /** It is about to be selected. */
  static readonly Selecting = new TabControlAction(0);
  /** It has been selected. */
  static readonly Selected = new TabControlAction(1);
  /** It is about to be left. */
  static readonly Deselecting = new TabControlAction(2);
  /** It has been left. */
  static readonly Deselected = new TabControlAction(3);
}
