// Designer code records the size of an average character on the screen that the form was drawn on. This one has 96 dpi.
import type { Font } from "../../../../Drawing/Font.js";
import { Point } from "../../../../Drawing/Point.js";
import { Rectangle } from "../../../../Drawing/Rectangle.js";
import { Size } from "../../../../Drawing/Size.js";
import { SizeF } from "../../../../Drawing/SizeF.js";
import type { Control } from "../../Control.js";
import { frameSizeOf } from "./layout.js";
import { isForm, stateOf } from "./state.js";
import { stockFont } from "./style.js";

/** The scales of Windows' display settings. */
const DISPLAY_SCALES = [1, 1.25, 1.5, 1.75, 2];

/** By how much to scale what was designed with characters of this size. `isBaseSize` is for the measure of 2003. */
export function designScale(font: Font, { Width, Height }: Size | SizeF, isBaseSize: boolean): SizeF {
  if (Width <= 0 || Height <= 0) return new SizeF(1, 1);
  if (font.Equals(stockFont)) return new SizeF((isBaseSize ? 5 : 6) / Width, 13 / Height);
  // The metrics of other fonts are not known exactly, but well enough to tell which setting the designer's display had.
  const distance = (scale: number): number => Math.abs(Height / (font.Height + 1) - scale - 0.04);
  const display = DISPLAY_SCALES.reduce((best, scale) => (distance(scale) < distance(best) ? scale : best));
  return new SizeF(1 / display, 1 / display);
}

/** Scales the size of a control and, unless it is a window, its position, with all that it holds. */
export function scale(control: Control, factor: SizeF, movesToo = !isForm(control)): void {
  const scaled = ({ Width, Height }: Size): Size =>
    new Size(Math.round(Width * factor.Width), Math.round(Height * factor.Height));
  const frame = frameSizeOf(control);
  const size = Size.Add(scaled(control.ClientSize), frame);
  control.SuspendLayout();
  for (const child of stateOf(control).children) scale(child, factor);
  [control.MinimumSize, control.MaximumSize] = [scaled(control.MinimumSize), scaled(control.MaximumSize)];
  control.Bounds = new Rectangle(movesToo ? new Point(scaled(new Size(control.Location))) : control.Location, size);
  control.ResumeLayout(false);
  control[scaleContent]?.(factor);
}

/** An optional method that scales the lengths that a control has besides its bounds. */
export const scaleContent = Symbol("scaleContent");
