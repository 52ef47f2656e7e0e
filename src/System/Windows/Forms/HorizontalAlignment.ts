import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** Where text sits in a text box. */
export class HorizontalAlignment extends Enum<"HorizontalAlignment"> {
  static override [fullName] = "System.Windows.Forms.HorizontalAlignment";

  /** At the left. */
  static readonly Left = new HorizontalAlignment(0);
  /** At the right. */
  static readonly Right = new HorizontalAlignment(1);
  /** In the middle. */
  static readonly Center = new HorizontalAlignment(2);
}
