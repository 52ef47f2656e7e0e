import { EventArgs } from "../../EventArgs.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { Point } from "../../Drawing/Point.js";
import type { MouseButtons } from "./MouseButtons.js";

/** Where the mouse is, in the control's client coordinates, and what it did. */
export class MouseEventArgs extends EventArgs {
  static override [fullName] = "System.Windows.Forms.MouseEventArgs";

  /** The button that changed or, for a move, those that are held. */
  readonly Button: MouseButtons;
  /** 1 for a click, and 2 for the second of a double click. */
  readonly Clicks: number;
  /** The distance from the left. */
  readonly X: number;
  /** The distance from the top. */
  readonly Y: number;
  /** How far the wheel turned: 120 for a notch away from the user. */
  readonly Delta: number;

  /** Describes a mouse event. */
  constructor(button: MouseButtons, clicks: number, x: number, y: number, delta: number) {
    super();
    [this.Button, this.Clicks, this.X, this.Y, this.Delta] = [button, clicks, x, y, delta];
  }

  /** `X` and `Y`. */
  get Location(): Point {
    return new Point(this.X, this.Y);
  }
}
