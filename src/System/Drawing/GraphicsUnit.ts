import { Enum } from "../Enum.js";
import { fullName } from "../internal/runtime/symbols.js";

/** A unit of length on a drawing surface. */
export class GraphicsUnit extends Enum<"GraphicsUnit"> {
  static override [fullName] = "System.Drawing.GraphicsUnit";

  /** The unit of world coordinates. It suits a font, but not a page. */
  static readonly World = new GraphicsUnit(0);
  /** A pixel on a screen or a bitmap, and 1/100 inch on a printer. */
  static readonly Display = new GraphicsUnit(1);
  /** A device pixel. */
  static readonly Pixel = new GraphicsUnit(2);
  /** 1/72 inch. */
  static readonly Point = new GraphicsUnit(3);
  /** An inch. */
  static readonly Inch = new GraphicsUnit(4);
  /** 1/300 inch. */
  static readonly Document = new GraphicsUnit(5);
  /** A millimetre. */
  static readonly Millimeter = new GraphicsUnit(6);
}
