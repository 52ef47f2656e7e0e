import { fullName } from "../../internal/runtime/symbols.js";
import { DataGridViewCell } from "./DataGridViewCell.js";

/** A cell that shows a text, and lets the user edit it. */
export class DataGridViewTextBoxCell extends DataGridViewCell {
  static override [fullName] = "System.Windows.Forms.DataGridViewTextBoxCell";
}
