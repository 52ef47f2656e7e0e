import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** The kind of a tool bar's button. */
export class ToolBarButtonStyle extends Enum<"ToolBarButtonStyle"> {
  static override [fullName] = "System.Windows.Forms.ToolBarButtonStyle";

  /** A plain button. */
  static readonly PushButton = new ToolBarButtonStyle(1);
  /** One that stays down. */
  static readonly ToggleButton = new ToolBarButtonStyle(2);
  /** A gap. */
  static readonly Separator = new ToolBarButtonStyle(3);
  /** One with a menu. */
  static readonly DropDownButton = new ToolBarButtonStyle(4);
}
