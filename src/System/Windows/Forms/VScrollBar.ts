import { Size } from "../../Drawing/Size.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { SCROLL_BAR_WIDTH } from "./internal/rows/viewport.js";
import { isVertical, ScrollBar } from "./ScrollBar.js";

/** A scroll bar that runs down. */
export class VScrollBar extends ScrollBar {
  static override [fullName] = "System.Windows.Forms.VScrollBar";

  /** 17 by 80. */
  protected override get DefaultSize(): Size {
    return new Size(SCROLL_BAR_WIDTH, 80);
  }

  readonly [isVertical] = true;
}
