import { EventArgs } from "../../EventArgs.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** The header of a column was clicked. */
export class ColumnClickEventArgs extends EventArgs {
  static override [fullName] = "System.Windows.Forms.ColumnClickEventArgs";

  /** The position of the column. */
  readonly Column: number;

  /** Describes the event. */
  constructor(column: number) {
    super();
    this.Column = column;
  }
}
