import { fullName } from "../../internal/runtime/symbols.js";
import { DataGridViewCell } from "./DataGridViewCell.js";

/** The header of a row or a column. */
export class DataGridViewHeaderCell extends DataGridViewCell {
  static override [fullName] = "System.Windows.Forms.DataGridViewHeaderCell";
}
