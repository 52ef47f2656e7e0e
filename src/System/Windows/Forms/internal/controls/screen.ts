// Screen coordinates are those of the page.
import { Point } from "../../../../Drawing/Point.js";
import { Size } from "../../../../Drawing/Size.js";
import type { Control } from "../../Control.js";
import { Keys } from "../../Keys.js";
import { MouseButtons } from "../../MouseButtons.js";
import { insets, stateOf } from "./state.js";

/** The size of the page, which is a guess until one has connected. */
export const screen = { size: new Size(1280, 720) };

/** The mouse and the modifier keys, as the page last reported them. */
export const mouse = { position: new Point(), buttons: MouseButtons.None, modifiers: Keys.None };

/** Where the top left corner of a control's client area is. */
export function clientOrigin(control: Control | null): Point {
  if (!control) return new Point();
  const [{ X, Y }, [left, top]] = [clientOrigin(control.Parent), control[insets]];
  const [across, down] = control.Parent ? stateOf(control.Parent).scroll : [0, 0];
  return new Point(X + control.Left + left - across, Y + control.Top + top - down);
}
