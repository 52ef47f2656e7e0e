import { CancelEventArgs } from "../../ComponentModel/CancelEventArgs.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** What was entered in a cell is about to be stored. */
export class DataGridViewCellValidatingEventArgs extends CancelEventArgs {
  static override [fullName] = "System.Windows.Forms.DataGridViewCellValidatingEventArgs";

  /** Its column. */
  readonly ColumnIndex: number;
  /** Its row. */
  readonly RowIndex: number;
  /** What was entered. */
  readonly FormattedValue: unknown;

  /** Describes the event. */
  constructor(columnIndex: number, rowIndex: number, formattedValue: unknown) {
    super();
    this.ColumnIndex = columnIndex;
    this.RowIndex = rowIndex;
    this.FormattedValue = formattedValue;
  }
}
