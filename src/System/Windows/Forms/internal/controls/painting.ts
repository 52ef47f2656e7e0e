// A control that paints does so on an image in Node, which the page shows. Others never load the canvas package.
import { hasHandlers } from "../../../../ComponentModel/internal/events/events.js";
import { Color } from "../../../../Drawing/Color.js";
import { Graphics, onSurface } from "../../../../Drawing/Graphics.js";
import { Rectangle } from "../../../../Drawing/Rectangle.js";
import { Raster } from "../../../../Drawing/internal/rendering/surface.js";
import type { Control } from "../../Control.js";
import { markChanged } from "../desktop/scene.js";
import { openForms } from "../desktop/windows.js";
import { PaintEventArgs } from "../../PaintEventArgs.js";
import { fire, stateOf, treeOf } from "./state.js";

/** A method that says whether a control has anything to paint besides what Paint handlers do. */
export const paintsItself = Symbol("paintsItself");

export function invalidate(control: Control, part?: Rectangle): void {
  const state = stateOf(control);
  state.invalid = !part || state.invalid === "all" ? "all" : Rectangle.Union(part, state.invalid ?? part);
  markChanged(control);
}

const paints = (control: Control): boolean => hasHandlers(control, "Paint") || control[paintsItself]();

/** The control's image at its present size. What was drawn before a resize stays. */
function rasterFor(control: Control): Raster {
  const state = stateOf(control);
  const { Width, Height } = control.ClientSize;
  const [before, width, height] = [state.raster, Math.max(1, Width), Math.max(1, Height)];
  if (before?.width === width && before.height === height) return before;
  const raster = (state.raster = new Raster(width, height));
  raster.onChange = () => {
    state.picture = null;
    markChanged(control);
  };
  if (before) raster.open().drawImage(before.canvas, 0, 0);
  return raster;
}

/** It follows the control through resizes, since programs keep one Graphics for good. */
function graphicsFor(control: Control): Graphics {
  const { dpiX, dpiY } = rasterFor(control);
  return Graphics[onSurface]({
    get width() {
      return rasterFor(control).width;
    },
    get height() {
      return rasterFor(control).height;
    },
    dpiX,
    dpiY,
    isPrinter: false,
    open: () => rasterFor(control).open(),
  });
}

export function createGraphics(control: Control): Graphics {
  const state = stateOf(control);
  // A control with nothing to paint is never validated, and its first painting would wipe what is drawn now.
  if (!state.raster && !paints(control)) state.invalid = null;
  return graphicsFor(control);
}

/** What a control paints may depend on its size. What was only drawn on it stays. */
export function noteResized(control: Control): void {
  if (paints(control)) invalidate(control);
}

export function pictureOf(control: Control): string {
  const state = stateOf(control);
  return (state.picture ??= state.raster?.canvas.toDataURL("image/png") ?? "");
}

/** The controls whose Paint handlers are running. One that calls Refresh is painted again afterwards, not from within. */
const beingPainted = new Set<Control>();

function needsPainting(control: Control): boolean {
  const { invalid, raster } = stateOf(control);
  return invalid !== null && (raster !== null || paints(control)) && control.Visible && !beingPainted.has(control);
}

export const hasUnpainted = (): boolean => openForms().flatMap(treeOf).some(needsPainting);

export function paintUnpainted(): void {
  for (const control of openForms().flatMap(treeOf)) if (needsPainting(control)) paint(control);
}

function paint(control: Control): void {
  const state = stateOf(control);
  const area = state.invalid instanceof Rectangle ? state.invalid : control.ClientRectangle;
  state.invalid = null;
  const graphics = graphicsFor(control);
  graphics.SetClip(area);
  graphics.Clear(Color.Empty); // The page shows the back colour through it.
  beingPainted.add(control);
  try {
    fire(control, "Paint", new PaintEventArgs(graphics, area));
  } finally {
    beingPainted.delete(control);
  }
}
