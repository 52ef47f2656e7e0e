import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** How a stretched image is sampled. Here there are two ways: `NearestNeighbor`, and one smooth way for all the others. */
export class InterpolationMode extends Enum<"InterpolationMode"> {
  static override [fullName] = "System.Drawing.Drawing2D.InterpolationMode";

  /** The same as `Bilinear`. */
  static readonly Default = new InterpolationMode(0);
  /** The same as `Bilinear`. */
  static readonly Low = new InterpolationMode(1);
  /** The same as `HighQualityBicubic`. */
  static readonly High = new InterpolationMode(2);
  /** Smoothly. */
  static readonly Bilinear = new InterpolationMode(3);
  /** Smoothly. */
  static readonly Bicubic = new InterpolationMode(4);
  /** Each pixel becomes a block. */
  static readonly NearestNeighbor = new InterpolationMode(5);
  /** Smoothly. */
  static readonly HighQualityBilinear = new InterpolationMode(6);
  /** Smoothly. */
  static readonly HighQualityBicubic = new InterpolationMode(7);
}
