import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** Where a tool bar's button has its text. */
export class ToolBarTextAlign extends Enum<"ToolBarTextAlign"> {
  static override [fullName] = "System.Windows.Forms.ToolBarTextAlign";

  /** Below the image. */
  static readonly Underneath = new ToolBarTextAlign(0);
  /** Beside the image. */
  static readonly Right = new ToolBarTextAlign(1);
}
