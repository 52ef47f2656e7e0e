import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** What the columns of a grid are fitted to. */
export class DataGridViewAutoSizeColumnsMode extends Enum<"DataGridViewAutoSizeColumnsMode"> {
  static override [fullName] = "System.Windows.Forms.DataGridViewAutoSizeColumnsMode";

  /** Nothing. */
  static readonly None = new DataGridViewAutoSizeColumnsMode(1);
  /** Column header. */
  static readonly ColumnHeader = new DataGridViewAutoSizeColumnsMode(2);
  /** All cells except header. */
  static readonly AllCellsExceptHeader = new DataGridViewAutoSizeColumnsMode(4);
  /** All cells. */
  static readonly AllCells = new DataGridViewAutoSizeColumnsMode(6);
  /** Displayed cells except header. */
  static readonly DisplayedCellsExceptHeader = new DataGridViewAutoSizeColumnsMode(8);
  /** Displayed cells. */
  static readonly DisplayedCells = new DataGridViewAutoSizeColumnsMode(10);
  /** They share the grid's width. */
  static readonly Fill = new DataGridViewAutoSizeColumnsMode(16);
}
