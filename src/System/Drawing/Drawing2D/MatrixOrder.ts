import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** When a new transform applies, relative to the existing one. */
export class MatrixOrder extends Enum<"MatrixOrder"> {
  static override [fullName] = "System.Drawing.Drawing2D.MatrixOrder";

  /** Before it. This is the default. */
  static readonly Prepend = new MatrixOrder(0);
  /** After it. */
  static readonly Append = new MatrixOrder(1);
}
