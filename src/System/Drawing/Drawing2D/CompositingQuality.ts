import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** How carefully colours are blended. */
export class CompositingQuality extends Enum<"CompositingQuality"> {
  static override [fullName] = "System.Drawing.Drawing2D.CompositingQuality";

  /** The quality "invalid". */
  static readonly Invalid = new CompositingQuality(-1);
  /** The quality "default". */
  static readonly Default = new CompositingQuality(0);
  /** The quality "high speed". */
  static readonly HighSpeed = new CompositingQuality(1);
  /** The quality "high quality". */
  static readonly HighQuality = new CompositingQuality(2);
  /** The quality "gamma corrected". */
  static readonly GammaCorrected = new CompositingQuality(3);
  /** The quality "assume linear". */
  static readonly AssumeLinear = new CompositingQuality(4);
}
