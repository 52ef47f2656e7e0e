import { EventArgs } from "../../EventArgs.js";
import { fullName } from "../../internal/runtime/symbols.js";
import type { DataGridViewRow } from "./DataGridViewRow.js";

/** Something happened to a row. */
export class DataGridViewRowEventArgs extends EventArgs {
  static override [fullName] = "System.Windows.Forms.DataGridViewRowEventArgs";

  /** The row. */
  readonly Row: DataGridViewRow;

  /** Describes the event. */
  constructor(row: DataGridViewRow) {
    super();
    this.Row = row;
  }
}
