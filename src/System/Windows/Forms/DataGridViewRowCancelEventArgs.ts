import { CancelEventArgs } from "../../ComponentModel/CancelEventArgs.js";
import { fullName } from "../../internal/runtime/symbols.js";
import type { DataGridViewRow } from "./DataGridViewRow.js";

/** The user is about to delete a row. */
export class DataGridViewRowCancelEventArgs extends CancelEventArgs {
  static override [fullName] = "System.Windows.Forms.DataGridViewRowCancelEventArgs";

  /** The row. */
  readonly Row: DataGridViewRow;

  /** Describes the event. */
  constructor(row: DataGridViewRow) {
    super();
    this.Row = row;
  }
}
