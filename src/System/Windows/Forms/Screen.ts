import { Point } from "../../Drawing/Point.js";
import { Rectangle } from "../../Drawing/Rectangle.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { Object as SystemObject } from "../../Object.js";
import type { Control } from "./Control.js";
import { screen } from "./internal/controls/screen.js";

/** The page, which stands for the only screen. Until a page has connected, its size is taken as 1280 by 720. */
export class Screen extends SystemObject {
  static override [fullName] = "System.Windows.Forms.Screen";

  /** The page. */
  static readonly PrimaryScreen: Screen = new Screen();

  /** Always true. */
  readonly Primary = true;
  /** Always 32. */
  readonly BitsPerPixel = 32;
  /** The name that Windows gives its first display. */
  readonly DeviceName = "\\\\.\\DISPLAY1";

  private constructor() {
    super();
  }

  /** The page alone. */
  static get AllScreens(): Screen[] {
    return [Screen.PrimaryScreen];
  }

  /** The page, wherever the control is. */
  static FromControl(_control: Control): Screen {
    return Screen.PrimaryScreen;
  }

  /** The page, wherever the point is. */
  static FromPoint(_point: Point): Screen {
    return Screen.PrimaryScreen;
  }

  /** The bounds of the page. */
  static GetBounds(_where: Control | Point | Rectangle): Rectangle {
    return Screen.PrimaryScreen.Bounds;
  }

  /** The bounds of the page. */
  static GetWorkingArea(_where: Control | Point | Rectangle): Rectangle {
    return Screen.PrimaryScreen.Bounds;
  }

  /** The bounds of the page. */
  get Bounds(): Rectangle {
    return new Rectangle(Point.Empty, screen.size);
  }

  /** The same as `Bounds`, since there is no task bar. */
  get WorkingArea(): Rectangle {
    return this.Bounds;
  }
}
