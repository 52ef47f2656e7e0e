import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** How the row headers get their width. */
export class DataGridViewRowHeadersWidthSizeMode extends Enum<"DataGridViewRowHeadersWidthSizeMode"> {
  static override [fullName] = "System.Windows.Forms.DataGridViewRowHeadersWidthSizeMode";

  /** From `RowHeadersWidth`. */
  static readonly EnableResizing = new DataGridViewRowHeadersWidthSizeMode(0);
  /** From `RowHeadersWidth`. */
  static readonly DisableResizing = new DataGridViewRowHeadersWidthSizeMode(1);
  /** From their texts. */
  static readonly AutoSizeToAllHeaders = new DataGridViewRowHeadersWidthSizeMode(2);
  /** From their texts. */
  static readonly AutoSizeToDisplayedHeaders = new DataGridViewRowHeadersWidthSizeMode(3);
  /** From their texts. */
  static readonly AutoSizeToFirstHeader = new DataGridViewRowHeadersWidthSizeMode(4);
}
