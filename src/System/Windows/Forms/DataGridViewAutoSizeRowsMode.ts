import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** What the rows of a grid are fitted to. */
export class DataGridViewAutoSizeRowsMode extends Enum<"DataGridViewAutoSizeRowsMode"> {
  static override [fullName] = "System.Windows.Forms.DataGridViewAutoSizeRowsMode";

  /** Nothing. */
  static readonly None = new DataGridViewAutoSizeRowsMode(0);
  /** All headers. */
  static readonly AllHeaders = new DataGridViewAutoSizeRowsMode(5);
  /** All cells except headers. */
  static readonly AllCellsExceptHeaders = new DataGridViewAutoSizeRowsMode(6);
  /** All cells. */
  static readonly AllCells = new DataGridViewAutoSizeRowsMode(7);
  /** Displayed headers. */
  static readonly DisplayedHeaders = new DataGridViewAutoSizeRowsMode(9);
  /** Displayed cells except headers. */
  static readonly DisplayedCellsExceptHeaders = new DataGridViewAutoSizeRowsMode(10);
  /** Displayed cells. */
  static readonly DisplayedCells = new DataGridViewAutoSizeRowsMode(11);
}
