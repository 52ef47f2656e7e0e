import { fullName } from "../../internal/runtime/symbols.js";
import { DataGridViewHeaderCell } from "./DataGridViewHeaderCell.js";

/** The header of a row. */
export class DataGridViewRowHeaderCell extends DataGridViewHeaderCell {
  static override [fullName] = "System.Windows.Forms.DataGridViewRowHeaderCell";
}
