import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** Where an error icon sits beside its control. */
export class ErrorIconAlignment extends Enum<"ErrorIconAlignment"> {
  static override [fullName] = "System.Windows.Forms.ErrorIconAlignment";

  /** At the top left. */
  static readonly TopLeft = new ErrorIconAlignment(0);
  /** At the top right. */
  static readonly TopRight = new ErrorIconAlignment(1);
  /** At the middle left. */
  static readonly MiddleLeft = new ErrorIconAlignment(2);
  /** At the middle right. */
  static readonly MiddleRight = new ErrorIconAlignment(3);
  /** At the bottom left. */
  static readonly BottomLeft = new ErrorIconAlignment(4);
  /** At the bottom right. */
  static readonly BottomRight = new ErrorIconAlignment(5);
}
