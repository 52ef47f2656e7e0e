import { textOf } from "../../internal/composite-format/text-of.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { DataGridViewCell } from "./DataGridViewCell.js";
import type { CellView } from "./internal/desktop/views.js";
import { cellLook, editedBy } from "./internal/grid/hooks.js";

/** A cell that looks like a link. Its click is the grid's CellContentClick, and it opens nothing by itself. */
export class DataGridViewLinkCell extends DataGridViewCell {
  static override [fullName] = "System.Windows.Forms.DataGridViewLinkCell";

  override get [editedBy](): null {
    return null;
  }

  override [cellLook](shown: unknown): CellView {
    return { text: textOf(shown), style: "link" };
  }
}
