import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** The shape of a line's end. */
export class LineCap extends Enum<"LineCap"> {
  static override [fullName] = "System.Drawing.Drawing2D.LineCap";

  /** Cut off at the end point. */
  static readonly Flat = new LineCap(0);
  /** A square around the end point. */
  static readonly Square = new LineCap(1);
  /** A circle around the end point. */
  static readonly Round = new LineCap(2);
}
