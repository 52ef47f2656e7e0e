import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** The border of a panel of a status bar. */
export class StatusBarPanelBorderStyle extends Enum<"StatusBarPanelBorderStyle"> {
  static override [fullName] = "System.Windows.Forms.StatusBarPanelBorderStyle";

  /** No border. */
  static readonly None = new StatusBarPanelBorderStyle(1);
  /** A raised edge. */
  static readonly Raised = new StatusBarPanelBorderStyle(2);
  /** A sunken edge. */
  static readonly Sunken = new StatusBarPanelBorderStyle(3);
}
