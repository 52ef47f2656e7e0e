import { fullName } from "../../internal/runtime/symbols.js";
import { ToolStripDropDown } from "./ToolStripDropDown.js";

/** The base of ContextMenuStrip. */
export class ToolStripDropDownMenu extends ToolStripDropDown {
  static override [fullName] = "System.Windows.Forms.ToolStripDropDownMenu";
}
