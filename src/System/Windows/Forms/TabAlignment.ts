import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** The side on which the tabs are. */
export class TabAlignment extends Enum<"TabAlignment"> {
  static override [fullName] = "System.Windows.Forms.TabAlignment";

  /** The top. */
  static readonly Top = new TabAlignment(0);
  /** The bottom. */
  static readonly Bottom = new TabAlignment(1);
  /** The left. */
  static readonly Left = new TabAlignment(2);
  /** The right. */
  static readonly Right = new TabAlignment(3);
}
