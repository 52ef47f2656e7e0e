import { EventArgs } from "../../EventArgs.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** Rows were added. */
export class DataGridViewRowsAddedEventArgs extends EventArgs {
  static override [fullName] = "System.Windows.Forms.DataGridViewRowsAddedEventArgs";

  /** The position of the first. */
  readonly RowIndex: number;
  /** How many. */
  readonly RowCount: number;

  /** Describes the event. */
  constructor(rowIndex: number, rowCount: number) {
    super();
    this.RowIndex = rowIndex;
    this.RowCount = rowCount;
  }
}
