// A control that paints does so on an image in Node, which the page shows. Others never load the canvas package.
import { fire, hasHandlers } from "../../../../ComponentModel/internal/events/events.js";
import { Color } from "../../../../Drawing/Color.js";
import { Graphics, onSurface } from "../../../../Drawing/Graphics.js";
import { SCREEN_DPI } from "../../../../Drawing/internal/rendering/units.js";
import { Rectangle } from "../../../../Drawing/Rectangle.js";
import type { Control } from "../../Control.js";
import { PaintEventArgs } from "../../PaintEventArgs.js";
import { markChanged } from "../desktop/scene.js";
import { openWindows } from "../desktop/windows.js";
import { Picture } from "./picture.js";
import { stateOf, traits, treeOf } from "./state.js";

/** A method that says whether a control has anything to paint besides what Paint handlers do. */
export const paintsItself = Symbol("paintsItself");

export function invalidate(control: Control, part?: Rectangle): void {
  const state = stateOf(control);
  state.invalid = !part || state.invalid === "all" ? "all" : Rectangle.Union(part, state.invalid ?? part);
  markChanged(control);
}

const paints = (control: Control): boolean => hasHandlers(control, "Paint") || control[paintsItself]();

/** The control's picture at its present size. What was drawn before a resize stays. */
function pictureFor(control: Control): Picture {
  const state = stateOf(control);
  const { Width, Height } = control.ClientSize;
  const [before, width, height] = [state.picture, Math.max(1, Width), Math.max(1, Height)];
  if (before?.raster.width === width && before.raster.height === height) return before;
  const picture = (state.picture = new Picture(control, width, height));
  if (before) picture.raster.open().drawImage(before.raster.canvas, 0, 0);
  before?.release();
  return picture;
}

/** It follows the control through resizes, since programs keep one Graphics for good. */
function graphicsFor(control: Control): Graphics {
  return Graphics[onSurface]({
    get width() {
      return Math.max(1, control.ClientSize.Width);
    },
    get height() {
      return Math.max(1, control.ClientSize.Height);
    },
    dpiX: SCREEN_DPI,
    dpiY: SCREEN_DPI,
    isPrinter: false,
    open: () => pictureFor(control).raster.open(),
  });
}

export function createGraphics(control: Control): Graphics {
  const state = stateOf(control);
  // A control with nothing to paint is never validated, and its first painting would wipe what is drawn now.
  if (!state.picture && !paints(control)) state.invalid = null;
  return graphicsFor(control);
}

/** What a control paints may depend on its size. What was only drawn on it stays. */
export function noteResized(control: Control): void {
  if (paints(control)) invalidate(control);
}

/** The controls whose Paint handlers are running. One that calls Refresh is painted again afterwards, not from within. */
const beingPainted = new Set<Control>();

function needsPainting(control: Control): boolean {
  const { invalid, picture } = stateOf(control);
  return invalid !== null && (picture !== null || paints(control)) && control.Visible && !beingPainted.has(control);
}

export const hasUnpainted = (): boolean => openWindows().flatMap(treeOf).some(needsPainting);

export function paintUnpainted(): void {
  for (const control of openWindows().flatMap(treeOf)) if (needsPainting(control)) paint(control);
}

function paint(control: Control): void {
  const state = stateOf(control);
  const part = state.invalid instanceof Rectangle ? state.invalid : null;
  state.invalid = null;
  const e = new PaintEventArgs(graphicsFor(control), part ?? control.ClientRectangle);
  if (part) e.Graphics.SetClip(part);
  beingPainted.add(control);
  try {
    control["OnPaintBackground"](e);
    fire(control, "Paint", e);
  } finally {
    beingPainted.delete(control);
  }
}

/** Where more than a solid colour lies behind the painting, the page shows it through. */
export function erase(control: Control, graphics: Graphics): void {
  const isSolid =
    control.BackColor.A === 255 && !control.BackgroundImage && !control[traits].hasContent && !control[traits].isField;
  // An empty Paint handler, which the designer leaves on many panels, needs no picture.
  const state = stateOf(control);
  if (!state.picture) return;
  graphics.Clear(isSolid ? control.BackColor : Color.Empty);
  pictureFor(control).isOpaque = isSolid;
}
