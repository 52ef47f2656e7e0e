import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** The shape of a corner. */
export class LineJoin extends Enum<"LineJoin"> {
  static override [fullName] = "System.Drawing.Drawing2D.LineJoin";

  /** Pointed. */
  static readonly Miter = new LineJoin(0);
  /** Cut off. */
  static readonly Bevel = new LineJoin(1);
  /** Rounded. */
  static readonly Round = new LineJoin(2);
}
