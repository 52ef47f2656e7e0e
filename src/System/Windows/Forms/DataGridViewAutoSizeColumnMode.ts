import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** What a column is fitted to. */
export class DataGridViewAutoSizeColumnMode extends Enum<"DataGridViewAutoSizeColumnMode"> {
  static override [fullName] = "System.Windows.Forms.DataGridViewAutoSizeColumnMode";

  /** As the grid has it. */
  static readonly NotSet = new DataGridViewAutoSizeColumnMode(0);
  /** Nothing. */
  static readonly None = new DataGridViewAutoSizeColumnMode(1);
  /** Column header. */
  static readonly ColumnHeader = new DataGridViewAutoSizeColumnMode(2);
  /** All cells except header. */
  static readonly AllCellsExceptHeader = new DataGridViewAutoSizeColumnMode(4);
  /** All cells. */
  static readonly AllCells = new DataGridViewAutoSizeColumnMode(6);
  /** Displayed cells except header. */
  static readonly DisplayedCellsExceptHeader = new DataGridViewAutoSizeColumnMode(8);
  /** Displayed cells. */
  static readonly DisplayedCells = new DataGridViewAutoSizeColumnMode(10);
  /** Its share of the grid's width. */
  static readonly Fill = new DataGridViewAutoSizeColumnMode(16);
}
