import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** Whether the text of a combo box can be typed. */
export class ComboBoxStyle extends Enum<"ComboBoxStyle"> {
  static override [fullName] = "System.Windows.Forms.ComboBoxStyle";

  /** It can. It is shown like `DropDown`. */
  static readonly Simple = new ComboBoxStyle(0);
  /** It can. This is the default. */
  static readonly DropDown = new ComboBoxStyle(1);
  /** It can only be chosen from the list. */
  static readonly DropDownList = new ComboBoxStyle(2);
}
