import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** A side. */
export class LeftRightAlignment extends Enum<"LeftRightAlignment"> {
  static override [fullName] = "System.Windows.Forms.LeftRightAlignment";

  /** The left. */
  static readonly Left = new LeftRightAlignment(0);
  /** The right. */
  static readonly Right = new LeftRightAlignment(1);
}
