import type { Exception } from "../../internal/exceptions/base.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { DataGridViewCellCancelEventArgs } from "./DataGridViewCellCancelEventArgs.js";
import type { DataGridViewDataErrorContexts } from "./DataGridViewDataErrorContexts.js";

/** What was entered in a cell could not be converted. */
export class DataGridViewDataErrorEventArgs extends DataGridViewCellCancelEventArgs {
  static override [fullName] = "System.Windows.Forms.DataGridViewDataErrorEventArgs";

  /** The cause. */
  readonly Exception: Exception;
  /** What the grid was doing. */
  readonly Context: DataGridViewDataErrorContexts;
  /** Set it to have the exception thrown. */
  ThrowException = false;

  /** Describes the event. */
  constructor(exception: Exception, columnIndex: number, rowIndex: number, context: DataGridViewDataErrorContexts) {
    super(columnIndex, rowIndex);
    this.Exception = exception;
    this.Context = context;
  }
}
