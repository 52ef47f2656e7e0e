import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** How the column headers get their height. */
export class DataGridViewColumnHeadersHeightSizeMode extends Enum<"DataGridViewColumnHeadersHeightSizeMode"> {
  static override [fullName] = "System.Windows.Forms.DataGridViewColumnHeadersHeightSizeMode";

  /** From `ColumnHeadersHeight`. */
  static readonly EnableResizing = new DataGridViewColumnHeadersHeightSizeMode(0);
  /** From `ColumnHeadersHeight`. */
  static readonly DisableResizing = new DataGridViewColumnHeadersHeightSizeMode(1);
  /** From their font. */
  static readonly AutoSize = new DataGridViewColumnHeadersHeightSizeMode(2);
}
