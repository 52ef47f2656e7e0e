import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** The icon of a tool tip. */
export class ToolTipIcon extends Enum<"ToolTipIcon"> {
  static override [fullName] = "System.Windows.Forms.ToolTipIcon";

  /** No icon. */
  static readonly None = new ToolTipIcon(0);
  /** The info icon. */
  static readonly Info = new ToolTipIcon(1);
  /** The warning icon. */
  static readonly Warning = new ToolTipIcon(2);
  /** The error icon. */
  static readonly Error = new ToolTipIcon(3);
}
