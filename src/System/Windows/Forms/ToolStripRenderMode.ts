import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** The theme of a strip. */
export class ToolStripRenderMode extends Enum<"ToolStripRenderMode"> {
  static override [fullName] = "System.Windows.Forms.ToolStripRenderMode";

  /** The theme "custom". */
  static readonly Custom = new ToolStripRenderMode(0);
  /** The theme "system". */
  static readonly System = new ToolStripRenderMode(1);
  /** The theme "professional". */
  static readonly Professional = new ToolStripRenderMode(2);
  /** The theme "manager render mode". */
  static readonly ManagerRenderMode = new ToolStripRenderMode(3);
}
