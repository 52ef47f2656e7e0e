import { checkRange, INT32_MAX } from "../../internal/runtime/guards.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { ValueType } from "../../ValueType.js";

/** A cell of a TableLayoutPanel. */
export class TableLayoutPanelCellPosition extends ValueType {
  static override [fullName] = "System.Windows.Forms.TableLayoutPanelCellPosition";

  /** The column, or -1 for any. */
  Column: number;
  /** The row, or -1 for any. */
  Row: number;

  /** A cell. */
  constructor(column = 0, row = 0) {
    super();
    checkRange(column, -1, INT32_MAX, "column");
    checkRange(row, -1, INT32_MAX, "row");
    [this.Column, this.Row] = [column, row];
  }

  /** Such as `1,2`. */
  override ToString(): string {
    return `${this.Column},${this.Row}`;
  }
}
