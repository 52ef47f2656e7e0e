import { EventArgs } from "../../EventArgs.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** Rows were removed. */
export class DataGridViewRowsRemovedEventArgs extends EventArgs {
  static override [fullName] = "System.Windows.Forms.DataGridViewRowsRemovedEventArgs";

  /** The position that the first had. */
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
