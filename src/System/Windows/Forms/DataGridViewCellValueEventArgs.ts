import { EventArgs } from "../../EventArgs.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** A virtual grid reads or writes a value. */
export class DataGridViewCellValueEventArgs extends EventArgs {
  static override [fullName] = "System.Windows.Forms.DataGridViewCellValueEventArgs";

  /** The cell's column. */
  readonly ColumnIndex: number;
  /** The cell's row. */
  readonly RowIndex: number;
  /** The value. */
  Value: unknown = null;

  /** Describes the event. */
  constructor(columnIndex: number, rowIndex: number) {
    super();
    this.ColumnIndex = columnIndex;
    this.RowIndex = rowIndex;
  }
}
