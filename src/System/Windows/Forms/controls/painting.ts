// A control that paints does so on an image in Node, which the page shows. Others never load the canvas package.
import { hasHandlers } from "../../../ComponentModel/events/events.js";
import { Color } from "../../../Drawing/Color.js";
import { Graphics, onSurface } from "../../../Drawing/Graphics.js";
import { Rectangle } from "../../../Drawing/Rectangle.js";
import { Raster } from "../../../Drawing/rendering/surface.js";
import type { Control } from "../Control.js";
import { markChanged } from "../desktop/scene.js";
import { openForms } from "../desktop/windows.js";
import { PaintEventArgs } from "../PaintEventArgs.js";
import { fire, stateOf, treeOf } from "./state.js";

/** A method that says whether a control has anything to paint besides what Paint handlers do. */
export const paintsItself = Symbol("paintsItself");

export function invalidate(control: Control, part?: Rectangle): void {
  const state = stateOf(control);
  state.invalid = !part || state.invalid === "all" ? "all" : Rectangle.Union(part, state.invalid ?? part);
  markChanged(control);
}

export function graphicsFor(control: Control): Graphics {
  const state = stateOf(control);
  const [width, height] = [Math.max(1, control.ClientSize.Width), Math.max(1, control.ClientSize.Height)];
  if (state.raster?.width !== width || state.raster.height !== height) {
    state.raster = new Raster(width, height);
    state.raster.onChange = () => {
      state.picture = null;
      markChanged(control);
    };
  }
  return Graphics[onSurface](state.raster);
}

export function pictureOf(control: Control): string {
  const state = stateOf(control);
  return (state.picture ??= state.raster?.canvas.toDataURL("image/png") ?? "");
}

function unpainted(): Control[] {
  const paints = (control: Control): boolean =>
    stateOf(control).raster !== null || hasHandlers(control, "Paint") || control[paintsItself]();
  return openForms()
    .flatMap(treeOf)
    .filter((control) => stateOf(control).invalid !== null && paints(control) && control.Visible);
}

export const hasUnpainted = (): boolean => unpainted().length > 0;

export function paintUnpainted(): void {
  for (const control of unpainted()) {
    const state = stateOf(control);
    const area = state.invalid instanceof Rectangle ? state.invalid : control.ClientRectangle;
    state.invalid = null;
    const graphics = graphicsFor(control);
    graphics.SetClip(area);
    graphics.Clear(Color.Empty); // The page shows the back colour through it.
    fire(control, "Paint", new PaintEventArgs(graphics, area));
  }
}
