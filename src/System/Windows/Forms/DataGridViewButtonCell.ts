import { textOf } from "../../internal/composite-format/text-of.js";
import { fullName } from "../../internal/runtime/symbols.js";
import type { DataGridViewButtonColumn } from "./DataGridViewButtonColumn.js";
import { DataGridViewCell } from "./DataGridViewCell.js";
import type { CellView } from "./internal/desktop/views.js";
import { cellLook, editedBy } from "./internal/grid/hooks.js";

/** A cell that looks like a button. Its click is the grid's CellContentClick. */
export class DataGridViewButtonCell extends DataGridViewCell {
  static override [fullName] = "System.Windows.Forms.DataGridViewButtonCell";

  override get [editedBy](): null {
    return null;
  }

  override [cellLook](shown: unknown): CellView {
    const column = this.OwningColumn as Partial<DataGridViewButtonColumn> | null;
    return {
      text: column?.UseColumnTextForButtonValue && !this.OwningRow?.IsNewRow ? textOf(column.Text) : textOf(shown),
      style: "button",
    };
  }
}
