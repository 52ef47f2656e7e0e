import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** The look of a tool bar's buttons. */
export class ToolBarAppearance extends Enum<"ToolBarAppearance"> {
  static override [fullName] = "System.Windows.Forms.ToolBarAppearance";

  /** Raised. */
  static readonly Normal = new ToolBarAppearance(0);
  /** Flat. */
  static readonly Flat = new ToolBarAppearance(1);
}
