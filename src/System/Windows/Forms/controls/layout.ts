// Bounds, and how Anchor and Dock change them.
import { Rectangle } from "../../../Drawing/Rectangle.js";
import { EventArgs } from "../../../EventArgs.js";
import { AnchorStyles } from "../AnchorStyles.js";
import type { Control } from "../Control.js";
import { markChanged } from "../desktop/scene.js";
import { DockStyle } from "../DockStyle.js";
import { noteResized } from "./painting.js";
import { fire, stateOf } from "./state.js";

/** Bounds that the program chose. */
export function place(control: Control, bounds: Rectangle): void {
  const { parent } = stateOf(control);
  rememberPlace(control, bounds);
  if (parent && control.Dock !== DockStyle.None && stateOf(parent).layoutHolds === 0) layOut(parent);
  else move(control, bounds);
}

export function rememberPlace(control: Control, bounds = stateOf(control).bounds): void {
  const state = stateOf(control);
  state.placed = state.parent && { bounds, within: state.parent.ClientSize };
}

function move(control: Control, { X, Y, Width, Height }: Rectangle): void {
  const state = stateOf(control);
  const [before, now] = [state.bounds, new Rectangle(X, Y, Math.max(0, Width), Math.max(0, Height))];
  state.bounds = now;
  if (before.X !== now.X || before.Y !== now.Y) {
    markChanged(control);
    fire(control, "LocationChanged", EventArgs.Empty);
  }
  if (before.Width !== now.Width || before.Height !== now.Height) {
    noteResized(control);
    markChanged(control);
    layOut(control);
    fire(control, "SizeChanged", EventArgs.Empty);
  }
}

/** Positions the children, unless layout is suspended. */
export function layOut(parent: Control | null): void {
  if (!parent || stateOf(parent).layoutHolds > 0) return;
  const free = parent.DisplayRectangle;
  for (const child of stateOf(parent).children.toReversed()) {
    const { placed, isVisible } = stateOf(child);
    if (!placed) continue;
    if (child.Dock === DockStyle.None)
      move(
        child,
        anchored(
          placed.bounds,
          child.Anchor,
          parent.ClientSize.Width - placed.within.Width,
          parent.ClientSize.Height - placed.within.Height,
        ),
      );
    else if (isVisible) move(child, dock(child.Dock, placed.bounds, free));
  }
}

function anchored({ X, Y, Width, Height }: Rectangle, anchor: AnchorStyles, wider: number, taller: number): Rectangle {
  const along = (start: number, length: number, near: number, far: number, growth: number): [number, number] => {
    if (anchor & near) return [start, anchor & far ? length + growth : length];
    return [start + (anchor & far ? growth : Math.trunc(growth / 2)), length];
  };
  const [x, width] = along(X, Width, AnchorStyles.Left, AnchorStyles.Right, wider);
  const [y, height] = along(Y, Height, AnchorStyles.Top, AnchorStyles.Bottom, taller);
  return new Rectangle(x, y, width, height);
}

/** Cuts the child's strip off `free`, and returns it. */
function dock(style: DockStyle, { Width, Height }: Rectangle, free: Rectangle): Rectangle {
  const strip = free.copy();
  if (style === DockStyle.Top || style === DockStyle.Bottom) {
    strip.Height = Height;
    free.Height -= Height;
    if (style === DockStyle.Top) free.Y += Height;
    else strip.Y = free.Bottom;
  } else if (style === DockStyle.Left || style === DockStyle.Right) {
    strip.Width = Width;
    free.Width -= Width;
    if (style === DockStyle.Left) free.X += Width;
    else strip.X = free.Right;
  }
  return strip;
}
