import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** The end of the strip at which an item sits. */
export class ToolStripItemAlignment extends Enum<"ToolStripItemAlignment"> {
  static override [fullName] = "System.Windows.Forms.ToolStripItemAlignment";

  /** The start. */
  static readonly Left = new ToolStripItemAlignment(0);
  /** The end. */
  static readonly Right = new ToolStripItemAlignment(1);
}
