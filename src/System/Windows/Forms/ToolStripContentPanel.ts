import { fullName } from "../../internal/runtime/symbols.js";
import { Panel } from "./Panel.js";

/** The middle of a ToolStripContainer. */
export class ToolStripContentPanel extends Panel {
  static override [fullName] = "System.Windows.Forms.ToolStripContentPanel";
}
