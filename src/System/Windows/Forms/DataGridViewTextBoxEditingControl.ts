import { fullName } from "../../internal/runtime/symbols.js";
import { TextBox } from "./TextBox.js";

/** The box in which the text of a cell is edited. */
export class DataGridViewTextBoxEditingControl extends TextBox {
  static override [fullName] = "System.Windows.Forms.DataGridViewTextBoxEditingControl";
}
