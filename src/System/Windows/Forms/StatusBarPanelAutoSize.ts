import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** How a panel of a status bar gets its width. */
export class StatusBarPanelAutoSize extends Enum<"StatusBarPanelAutoSize"> {
  static override [fullName] = "System.Windows.Forms.StatusBarPanelAutoSize";

  /** From `Width`. */
  static readonly None = new StatusBarPanelAutoSize(1);
  /** It takes what is left. */
  static readonly Spring = new StatusBarPanelAutoSize(2);
  /** From its text. */
  static readonly Contents = new StatusBarPanelAutoSize(3);
}
