import { fullName } from "../../internal/runtime/symbols.js";
import { ComboBox } from "./ComboBox.js";

/** The list from which the value of a cell is chosen. */
export class DataGridViewComboBoxEditingControl extends ComboBox {
  static override [fullName] = "System.Windows.Forms.DataGridViewComboBoxEditingControl";
}
