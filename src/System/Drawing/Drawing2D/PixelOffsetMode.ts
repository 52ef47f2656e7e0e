import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** How pixels are sampled. */
export class PixelOffsetMode extends Enum<"PixelOffsetMode"> {
  static override [fullName] = "System.Drawing.Drawing2D.PixelOffsetMode";

  /** The mode "invalid". */
  static readonly Invalid = new PixelOffsetMode(-1);
  /** The mode "default". */
  static readonly Default = new PixelOffsetMode(0);
  /** The mode "high speed". */
  static readonly HighSpeed = new PixelOffsetMode(1);
  /** The mode "high quality". */
  static readonly HighQuality = new PixelOffsetMode(2);
  /** The mode "none". */
  static readonly None = new PixelOffsetMode(3);
  /** The mode "half". */
  static readonly Half = new PixelOffsetMode(4);
}
