import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** What a click in a grid selects. */
export class DataGridViewSelectionMode extends Enum<"DataGridViewSelectionMode"> {
  static override [fullName] = "System.Windows.Forms.DataGridViewSelectionMode";

  /** A cell. */
  static readonly CellSelect = new DataGridViewSelectionMode(0);
  /** Its row. */
  static readonly FullRowSelect = new DataGridViewSelectionMode(1);
  /** Its column. */
  static readonly FullColumnSelect = new DataGridViewSelectionMode(2);
  /** A cell, or by its header a row. */
  static readonly RowHeaderSelect = new DataGridViewSelectionMode(3);
  /** A cell, or by its header a column. */
  static readonly ColumnHeaderSelect = new DataGridViewSelectionMode(4);
}
