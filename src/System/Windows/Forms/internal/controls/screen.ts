// Screen coordinates are those of the page.
import { Point } from "../../../../Drawing/Point.js";
import type { Control } from "../../Control.js";
import { insets } from "./state.js";

/** Where the page last reported the mouse. */
export const mouse = { position: new Point() };

/** Where the top left corner of a control's client area is. */
export function clientOrigin(control: Control | null): Point {
  if (!control) return new Point();
  const [{ X, Y }, [left, top]] = [clientOrigin(control.Parent), control[insets]];
  return new Point(X + control.Left + left, Y + control.Top + top);
}
