import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** What a column is fitted to. */
export class ColumnHeaderAutoResizeStyle extends Enum<"ColumnHeaderAutoResizeStyle"> {
  static override [fullName] = "System.Windows.Forms.ColumnHeaderAutoResizeStyle";

  /** Nothing. */
  static readonly None = new ColumnHeaderAutoResizeStyle(0);
  /** Its header and its content. */
  static readonly HeaderSize = new ColumnHeaderAutoResizeStyle(1);
  /** Its content. */
  static readonly ColumnContent = new ColumnHeaderAutoResizeStyle(2);
}
