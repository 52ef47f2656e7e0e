import type { Point } from "../../Drawing/Point.js";
import { EventArgs } from "../../EventArgs.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** The user pressed F1. */
export class HelpEventArgs extends EventArgs {
  static override [fullName] = "System.Windows.Forms.HelpEventArgs";

  /** Where the mouse is on the page. */
  readonly MousePos: Point;
  /** Set it to keep the event from the parent. */
  Handled = false;

  /** Describes the event. */
  constructor(mousePos: Point) {
    super();
    this.MousePos = mousePos;
  }
}
