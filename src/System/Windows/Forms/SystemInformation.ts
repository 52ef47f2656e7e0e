import type { Rectangle } from "../../Drawing/Rectangle.js";
import { Size } from "../../Drawing/Size.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { FormBorderStyle } from "./FormBorderStyle.js";
import { screen } from "./internal/controls/screen.js";
import { frameOf, MENU_HEIGHT } from "./internal/controls/window-frame.js";
import { SCROLL_BAR_WIDTH } from "./internal/rows/viewport.js";
import { Screen } from "./Screen.js";

/** The measures of the page and of the windows on it. */
export abstract class SystemInformation {
  static [fullName] = "System.Windows.Forms.SystemInformation";

  /** The height of a title bar. */
  static readonly CaptionHeight: number = frameOf(FormBorderStyle.Sizable).title;
  /** The height of a MainMenu. */
  static readonly MenuHeight: number = MENU_HEIGHT;
  /** The width that is allowed for a vertical scroll bar. */
  static readonly VerticalScrollBarWidth: number = SCROLL_BAR_WIDTH;
  /** The height that is allowed for a horizontal scroll bar. */
  static readonly HorizontalScrollBarHeight: number = SCROLL_BAR_WIDTH;
  /** Windows' default, in milliseconds. The browser has a setting of its own. */
  static readonly DoubleClickTime: number = 500;
  /** Windows' default. */
  static readonly MouseWheelScrollLines: number = 3;
  /** Always 1. */
  static readonly MonitorCount: number = 1;

  /** The bounds of the page. */
  static get WorkingArea(): Rectangle {
    return Screen.PrimaryScreen.Bounds;
  }

  /** The bounds of the page. */
  static get VirtualScreen(): Rectangle {
    return Screen.PrimaryScreen.Bounds;
  }

  /** The size of the page. */
  static get PrimaryMonitorSize(): Size {
    return screen.size.copy();
  }

  /** 1 by 1. */
  static get BorderSize(): Size {
    return new Size(1, 1);
  }

  /** 2 by 2. */
  static get Border3DSize(): Size {
    return new Size(2, 2);
  }

  /** Windows' default, 4 by 4. */
  static get DragSize(): Size {
    return new Size(4, 4);
  }

  /** Windows' default, 4 by 4. */
  static get DoubleClickSize(): Size {
    return new Size(4, 4);
  }
}
