import { fullName } from "../../internal/runtime/symbols.js";
import { DataGridViewHeaderCell } from "./DataGridViewHeaderCell.js";

/** The header of a column. */
export class DataGridViewColumnHeaderCell extends DataGridViewHeaderCell {
  static override [fullName] = "System.Windows.Forms.DataGridViewColumnHeaderCell";
}
