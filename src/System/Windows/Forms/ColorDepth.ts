import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** The bits in each pixel of an image list. */
export class ColorDepth extends Enum<"ColorDepth"> {
  static override [fullName] = "System.Windows.Forms.ColorDepth";

  /** A depth 4 bit. */
  static readonly Depth4Bit = new ColorDepth(4);
  /** A depth 8 bit. */
  static readonly Depth8Bit = new ColorDepth(8);
  /** A depth 16 bit. */
  static readonly Depth16Bit = new ColorDepth(16);
  /** A depth 24 bit. */
  static readonly Depth24Bit = new ColorDepth(24);
  /** A depth 32 bit. */
  static readonly Depth32Bit = new ColorDepth(32);
}
