import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** Whether a strip shows a grip. */
export class ToolStripGripStyle extends Enum<"ToolStripGripStyle"> {
  static override [fullName] = "System.Windows.Forms.ToolStripGripStyle";

  /** It does not. */
  static readonly Hidden = new ToolStripGripStyle(0);
  /** It does. */
  static readonly Visible = new ToolStripGripStyle(1);
}
