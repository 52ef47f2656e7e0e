import { EventArgs } from "../../EventArgs.js";
import { fullName } from "../../internal/runtime/symbols.js";
import type { DataGridViewCellStyle } from "./DataGridViewCellStyle.js";

/** A cell is about to be shown. */
export class DataGridViewCellFormattingEventArgs extends EventArgs {
  static override [fullName] = "System.Windows.Forms.DataGridViewCellFormattingEventArgs";

  /** Its column. */
  readonly ColumnIndex: number;
  /** Its row. */
  readonly RowIndex: number;
  /** The value, which a handler can replace. */
  Value: unknown;
  /** The style, which a handler can change. */
  CellStyle: DataGridViewCellStyle;
  /** Set it when `Value` needs no more formatting. */
  FormattingApplied = false;

  /** Describes the event. */
  constructor(columnIndex: number, rowIndex: number, value: unknown, cellStyle: DataGridViewCellStyle) {
    super();
    this.ColumnIndex = columnIndex;
    this.RowIndex = rowIndex;
    this.Value = value;
    this.CellStyle = cellStyle;
  }
}
