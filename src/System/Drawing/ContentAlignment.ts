import { Enum } from "../Enum.js";
import { fullName } from "../internal/runtime/symbols.js";

/** Where content sits in a control. */
export class ContentAlignment extends Enum<"ContentAlignment"> {
  static override [fullName] = "System.Drawing.ContentAlignment";

  /** At the top left. */
  static readonly TopLeft = new ContentAlignment(1);
  /** At the top, centred. */
  static readonly TopCenter = new ContentAlignment(2);
  /** At the top right. */
  static readonly TopRight = new ContentAlignment(4);
  /** Halfway down, at the left. */
  static readonly MiddleLeft = new ContentAlignment(16);
  /** In the centre. */
  static readonly MiddleCenter = new ContentAlignment(32);
  /** Halfway down, at the right. */
  static readonly MiddleRight = new ContentAlignment(64);
  /** At the bottom left. */
  static readonly BottomLeft = new ContentAlignment(256);
  /** At the bottom, centred. */
  static readonly BottomCenter = new ContentAlignment(512);
  /** At the bottom right. */
  static readonly BottomRight = new ContentAlignment(1024);
}
