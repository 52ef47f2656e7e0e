import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** How text is smoothed. */
export class TextRenderingHint extends Enum<"TextRenderingHint"> {
  static override [fullName] = "System.Drawing.Text.TextRenderingHint";

  /** The hint "system default". */
  static readonly SystemDefault = new TextRenderingHint(0);
  /** The hint "single bit per pixel grid fit". */
  static readonly SingleBitPerPixelGridFit = new TextRenderingHint(1);
  /** The hint "single bit per pixel". */
  static readonly SingleBitPerPixel = new TextRenderingHint(2);
  /** The hint "anti alias grid fit". */
  static readonly AntiAliasGridFit = new TextRenderingHint(3);
  /** The hint "anti alias". */
  static readonly AntiAlias = new TextRenderingHint(4);
  /** The hint "clear type grid fit". */
  static readonly ClearTypeGridFit = new TextRenderingHint(5);
}
