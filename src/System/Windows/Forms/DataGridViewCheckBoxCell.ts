import { ContentAlignment } from "../../Drawing/ContentAlignment.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { DataGridViewCell } from "./DataGridViewCell.js";
import type { CellView } from "./internal/desktop/views.js";
import { cellLook, editedBy } from "./internal/grid/hooks.js";

/** A cell that shows its value as a check box. */
export class DataGridViewCheckBoxCell extends DataGridViewCell {
  static override [fullName] = "System.Windows.Forms.DataGridViewCheckBoxCell";

  override get [editedBy](): "check" {
    return "check";
  }

  override [cellLook](shown: unknown): CellView {
    return { text: "", checked: Number(shown), align: ContentAlignment.MiddleCenter.value };
  }
}
