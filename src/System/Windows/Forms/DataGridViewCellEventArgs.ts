import { EventArgs } from "../../EventArgs.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** Something happened to a cell. */
export class DataGridViewCellEventArgs extends EventArgs {
  static override [fullName] = "System.Windows.Forms.DataGridViewCellEventArgs";

  /** Its column, or -1 for a row header. */
  readonly ColumnIndex: number;
  /** Its row, or -1 for a column header. */
  readonly RowIndex: number;

  /** Describes the event. */
  constructor(columnIndex: number, rowIndex: number) {
    super();
    this.ColumnIndex = columnIndex;
    this.RowIndex = rowIndex;
  }
}
