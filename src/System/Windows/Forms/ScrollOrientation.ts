import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** The direction of scrolling. */
export class ScrollOrientation extends Enum<"ScrollOrientation"> {
  static override [fullName] = "System.Windows.Forms.ScrollOrientation";

  /** Across. */
  static readonly HorizontalScroll = new ScrollOrientation(0);
  /** Down. */
  static readonly VerticalScroll = new ScrollOrientation(1);
}
