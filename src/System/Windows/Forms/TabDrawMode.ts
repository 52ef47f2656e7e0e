import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** Who draws the tabs. */
export class TabDrawMode extends Enum<"TabDrawMode"> {
  static override [fullName] = "System.Windows.Forms.TabDrawMode";

  /** The control does. */
  static readonly Normal = new TabDrawMode(0);
  /** DrawItem handlers do. */
  static readonly OwnerDrawFixed = new TabDrawMode(1);
}
