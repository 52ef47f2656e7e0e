import { Size } from "../../Drawing/Size.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { SCROLL_BAR_WIDTH } from "./internal/rows/viewport.js";
import { isVertical, ScrollBar } from "./ScrollBar.js";

/** A scroll bar that runs across. */
export class HScrollBar extends ScrollBar {
  static override [fullName] = "System.Windows.Forms.HScrollBar";

  /** 80 by 17. */
  protected override get DefaultSize(): Size {
    return new Size(80, SCROLL_BAR_WIDTH);
  }

  readonly [isVertical] = false;
}
