import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** The border of a control. */
export class BorderStyle extends Enum<"BorderStyle"> {
  static override [fullName] = "System.Windows.Forms.BorderStyle";

  /** No border. */
  static readonly None = new BorderStyle(0);
  /** A line. */
  static readonly FixedSingle = new BorderStyle(1);
  /** A sunken edge. */
  static readonly Fixed3D = new BorderStyle(2);
}
