import { Enum } from "../Enum.js";
import { fullName } from "../internal/runtime/symbols.js";

/** A clockwise turn, and a mirroring after it. */
export class RotateFlipType extends Enum<"RotateFlipType"> {
  static override [fullName] = "System.Drawing.RotateFlipType";

  /** Rotate none flip none. */
  static readonly RotateNoneFlipNone = new RotateFlipType(0);
  /** Rotate 180 flip xy. */
  static readonly Rotate180FlipXY = new RotateFlipType(0);
  /** Rotate 90 flip none. */
  static readonly Rotate90FlipNone = new RotateFlipType(1);
  /** Rotate 270 flip xy. */
  static readonly Rotate270FlipXY = new RotateFlipType(1);
  /** Rotate 180 flip none. */
  static readonly Rotate180FlipNone = new RotateFlipType(2);
  /** Rotate none flip xy. */
  static readonly RotateNoneFlipXY = new RotateFlipType(2);
  /** Rotate 270 flip none. */
  static readonly Rotate270FlipNone = new RotateFlipType(3);
  /** Rotate 90 flip xy. */
  static readonly Rotate90FlipXY = new RotateFlipType(3);
  /** Rotate none flip x. */
  static readonly RotateNoneFlipX = new RotateFlipType(4);
  /** Rotate 180 flip y. */
  static readonly Rotate180FlipY = new RotateFlipType(4);
  /** Rotate 90 flip x. */
  static readonly Rotate90FlipX = new RotateFlipType(5);
  /** Rotate 270 flip y. */
  static readonly Rotate270FlipY = new RotateFlipType(5);
  /** Rotate 180 flip x. */
  static readonly Rotate180FlipX = new RotateFlipType(6);
  /** Rotate none flip y. */
  static readonly RotateNoneFlipY = new RotateFlipType(6);
  /** Rotate 270 flip x. */
  static readonly Rotate270FlipX = new RotateFlipType(7);
  /** Rotate 90 flip y. */
  static readonly Rotate90FlipY = new RotateFlipType(7);
}
