// Bounds, and how Anchor and Dock change them.
import { Rectangle } from "../../../../Drawing/Rectangle.js";
import { usable } from "../../../../Drawing/internal/rendering/lifetime.js";
import { Size } from "../../../../Drawing/Size.js";
import { checkEnum } from "../../../../Enum.js";
import { EventArgs } from "../../../../EventArgs.js";
import { checkNotNull, checkRange } from "../../../../internal/runtime/guards.js";
import { AnchorStyles } from "../../AnchorStyles.js";
import type { Control } from "../../Control.js";
import { markChanged } from "../desktop/scene.js";
import { DockStyle } from "../../DockStyle.js";
import { Padding } from "../../Padding.js";
import { noteResized } from "./painting.js";
import { DEFAULT_ANCHOR, fire, insets, stateOf } from "./state.js";

const ALL_ANCHORS = DEFAULT_ANCHOR | AnchorStyles.Bottom | AnchorStyles.Right;

export function clientSizeOf(control: Control): Size {
  const [left, top, right, bottom] = control[insets];
  return new Size(Math.max(0, control.Width - left - right), Math.max(0, control.Height - top - bottom));
}

export function setClientSize(control: Control, value: Size): void {
  checkNotNull(value, "value");
  const [left, top, right, bottom] = control[insets];
  control.Size = new Size(value.Width + left + right, value.Height + top + bottom);
}

/** The client area within the padding. */
export function paddedArea(control: Control): Rectangle {
  const { Width, Height } = control.ClientSize;
  const { Left, Top, Right, Bottom } = stateOf(control).padding;
  return Rectangle.FromLTRB(Left, Top, Width - Right, Height - Bottom);
}

export function setPadding(control: Control, value: Padding): void {
  stateOf(control).padding = usable(value, Padding, "value").copy();
  markChanged(control);
  layOut(control);
}

export function setAnchor(control: Control, value: AnchorStyles): void {
  checkRange(value, 0, ALL_ANCHORS, "value");
  const state = stateOf(control);
  if (value !== DEFAULT_ANCHOR) state.dock = DockStyle.None;
  state.anchor = value;
  rememberPlace(control);
  layOut(state.parent);
}

export function setDock(control: Control, value: DockStyle): void {
  checkEnum(value, DockStyle, "value");
  const state = stateOf(control);
  if (value !== DockStyle.None) state.anchor = DEFAULT_ANCHOR;
  state.dock = value;
  layOut(state.parent);
}

export function resumeLayout(control: Control, performLayout: boolean): void {
  const state = stateOf(control);
  state.layoutHolds = Math.max(0, state.layoutHolds - 1);
  if (performLayout) layOut(control);
  else for (const child of state.children) if (child.Dock === DockStyle.None) rememberPlace(child);
}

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
    if (child.Dock === DockStyle.None) {
      const growth = Size.Subtract(parent.ClientSize, placed.within);
      move(child, anchored(placed.bounds, child.Anchor, growth));
    } else if (isVisible) move(child, dock(child.Dock, placed.bounds, free));
  }
}

function anchored({ X, Y, Width, Height }: Rectangle, anchor: AnchorStyles, parentGrowth: Size): Rectangle {
  const along = (start: number, length: number, near: number, far: number, growth: number): [number, number] => {
    if (anchor & near) return [start, anchor & far ? length + growth : length];
    return [start + (anchor & far ? growth : Math.trunc(growth / 2)), length];
  };
  const [x, width] = along(X, Width, AnchorStyles.Left, AnchorStyles.Right, parentGrowth.Width);
  const [y, height] = along(Y, Height, AnchorStyles.Top, AnchorStyles.Bottom, parentGrowth.Height);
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
