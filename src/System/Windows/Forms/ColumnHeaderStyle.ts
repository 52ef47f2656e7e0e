import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** The headers of a ListView. */
export class ColumnHeaderStyle extends Enum<"ColumnHeaderStyle"> {
  static override [fullName] = "System.Windows.Forms.ColumnHeaderStyle";

  /** Hidden. */
  static readonly None = new ColumnHeaderStyle(0);
  /** Shown. */
  static readonly Nonclickable = new ColumnHeaderStyle(1);
  /** Shown, and raising ColumnClick. */
  static readonly Clickable = new ColumnHeaderStyle(2);
}
