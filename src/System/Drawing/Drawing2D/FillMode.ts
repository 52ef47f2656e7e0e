import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** Which parts of a shape that crosses itself are inside. */
export class FillMode extends Enum<"FillMode"> {
  static override [fullName] = "System.Drawing.Drawing2D.FillMode";

  /** Those that are enclosed an odd number of times. */
  static readonly Alternate = new FillMode(0);
  /** Those around which the outline winds at all. */
  static readonly Winding = new FillMode(1);
}
