import { fullName } from "../../internal/runtime/symbols.js";
import { MouseEventArgs } from "./MouseEventArgs.js";

/** The mouse did something in a cell. `X` and `Y` are measured from the cell's corner. */
export class DataGridViewCellMouseEventArgs extends MouseEventArgs {
  static override [fullName] = "System.Windows.Forms.DataGridViewCellMouseEventArgs";

  /** Its column, or -1 for a row header. */
  readonly ColumnIndex: number;
  /** Its row, or -1 for a column header. */
  readonly RowIndex: number;

  /** Describes the event. */
  constructor(columnIndex: number, rowIndex: number, localX: number, localY: number, e: MouseEventArgs) {
    super(e.Button, e.Clicks, localX, localY, e.Delta);
    this.ColumnIndex = columnIndex;
    this.RowIndex = rowIndex;
  }
}
