import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** The layout of a pixel. */
export class PixelFormat extends Enum<"PixelFormat"> {
  static override [fullName] = "System.Drawing.Imaging.PixelFormat";

  /** Any layout. */
  static readonly DontCare = new PixelFormat(0);
  /** Five bits for each colour. */
  static readonly Format16bppRgb555 = new PixelFormat(135173);
  /** Five, six and five bits. */
  static readonly Format16bppRgb565 = new PixelFormat(135174);
  /** A byte each for blue, green and red. */
  static readonly Format24bppRgb = new PixelFormat(137224);
  /** The same, and an unused byte. */
  static readonly Format32bppRgb = new PixelFormat(139273);
  /** A byte, which is a place in a palette. */
  static readonly Format8bppIndexed = new PixelFormat(198659);
  /** The bit of the formats that have opacity. */
  static readonly Alpha = new PixelFormat(262144);
  /** Treated as `Format32bppArgb`. */
  static readonly Format32bppPArgb = new PixelFormat(925707);
  /** The same, and a byte of opacity. */
  static readonly Format32bppArgb = new PixelFormat(2498570);
}
