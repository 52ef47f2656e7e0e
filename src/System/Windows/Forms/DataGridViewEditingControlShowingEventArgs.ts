import { EventArgs } from "../../EventArgs.js";
import { fullName } from "../../internal/runtime/symbols.js";
import type { Control } from "./Control.js";
import type { DataGridViewCellStyle } from "./DataGridViewCellStyle.js";

/** The editor of a cell is about to be shown. */
export class DataGridViewEditingControlShowingEventArgs extends EventArgs {
  static override [fullName] = "System.Windows.Forms.DataGridViewEditingControlShowingEventArgs";

  /** The editor. */
  readonly Control: Control;
  /** The cell's style. */
  readonly CellStyle: DataGridViewCellStyle;

  /** Describes the event. */
  constructor(control: Control, cellStyle: DataGridViewCellStyle) {
    super();
    this.Control = control;
    this.CellStyle = cellStyle;
  }
}
