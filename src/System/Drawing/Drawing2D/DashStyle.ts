import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** The pattern of a line. */
export class DashStyle extends Enum<"DashStyle"> {
  static override [fullName] = "System.Drawing.Drawing2D.DashStyle";

  /** Unbroken. */
  static readonly Solid = new DashStyle(0);
  /** Dashes. */
  static readonly Dash = new DashStyle(1);
  /** Dots. */
  static readonly Dot = new DashStyle(2);
  /** A dash, then a dot. */
  static readonly DashDot = new DashStyle(3);
  /** A dash, then two dots. */
  static readonly DashDotDot = new DashStyle(4);
  /** The pen's `DashPattern`. */
  static readonly Custom = new DashStyle(5);
}
