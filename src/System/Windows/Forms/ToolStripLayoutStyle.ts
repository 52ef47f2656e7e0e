import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** How a strip arranges its items. */
export class ToolStripLayoutStyle extends Enum<"ToolStripLayoutStyle"> {
  static override [fullName] = "System.Windows.Forms.ToolStripLayoutStyle";

  /** Along the edge at which it is docked. */
  static readonly StackWithOverflow = new ToolStripLayoutStyle(0);
  /** In a row. */
  static readonly HorizontalStackWithOverflow = new ToolStripLayoutStyle(1);
  /** In a column. */
  static readonly VerticalStackWithOverflow = new ToolStripLayoutStyle(2);
  /** In a row. */
  static readonly Flow = new ToolStripLayoutStyle(3);
  /** In a row. */
  static readonly Table = new ToolStripLayoutStyle(4);
}
