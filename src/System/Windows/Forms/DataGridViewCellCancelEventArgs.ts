import { CancelEventArgs } from "../../ComponentModel/CancelEventArgs.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** A cell is about to be edited. */
export class DataGridViewCellCancelEventArgs extends CancelEventArgs {
  static override [fullName] = "System.Windows.Forms.DataGridViewCellCancelEventArgs";

  /** Its column. */
  readonly ColumnIndex: number;
  /** Its row. */
  readonly RowIndex: number;

  /** Describes the event. */
  constructor(columnIndex: number, rowIndex: number) {
    super();
    this.ColumnIndex = columnIndex;
    this.RowIndex = rowIndex;
  }
}
