// Bounds, and how Anchor, Dock and AutoSize change them.
import { fire } from "../../../../ComponentModel/internal/events/events.js";
import { Rectangle } from "../../../../Drawing/Rectangle.js";
import { Size } from "../../../../Drawing/Size.js";
import { checkEnum } from "../../../../Enum.js";
import { checkRange } from "../../../../internal/runtime/guards.js";
import { AnchorStyles } from "../../AnchorStyles.js";
import type { Control } from "../../Control.js";
import { DockStyle } from "../../DockStyle.js";
import { LayoutEventArgs } from "../../LayoutEventArgs.js";
import type { Padding } from "../../Padding.js";
import { markChanged } from "../desktop/scene.js";
import { noteResized } from "./painting.js";
import { arrange, contentSize, DEFAULT_ANCHOR, insets, stateOf, traits } from "./state.js";
import { clamp } from "./text.js";

const ALL_ANCHORS = DEFAULT_ANCHOR | AnchorStyles.Bottom | AnchorStyles.Right;

/** The room that the border, title bar and menu take. */
export function frameSizeOf(control: Control): Size {
  const [left, top, right, bottom] = control[insets];
  return new Size(left + right, top + bottom);
}

export function clientSizeOf(control: Control): Size {
  const { Width, Height } = frameSizeOf(control);
  return new Size(Math.max(0, control.Width - Width), Math.max(0, control.Height - Height));
}

export const inset = (area: Rectangle, { Left, Top, Right, Bottom }: Padding): Rectangle =>
  Rectangle.FromLTRB(area.Left + Left, area.Top + Top, area.Right - Right, area.Bottom - Bottom);

export function setAnchor(control: Control, value: AnchorStyles): void {
  checkRange(value, 0, ALL_ANCHORS, "value");
  const state = stateOf(control);
  if (value !== DEFAULT_ANCHOR) state.dock = DockStyle.None;
  state.anchor = value;
  if (!state.parent?.[traits].flows) rememberPlace(control);
  layOut(state.parent);
}

export function setDock(control: Control, value: DockStyle): void {
  checkEnum(value, DockStyle, "value");
  const state = stateOf(control);
  if (value !== DockStyle.None) state.anchor = DEFAULT_ANCHOR;
  state.dock = value;
  markChanged(control);
  layOut(state.parent);
}

export function resumeLayout(control: Control, performLayout: boolean): void {
  const state = stateOf(control);
  state.layoutHolds = Math.max(0, state.layoutHolds - 1);
  if (performLayout) layOut(control);
  else if (!control[traits].flows)
    for (const child of state.children) if (child.Dock === DockStyle.None) rememberPlace(child);
}

/** Bounds that the program chose. */
export function place(control: Control, bounds: Rectangle): void {
  const state = stateOf(control);
  const { parent, placed } = state;
  // A move keeps the size that was asked for, where the control could not take it: that may yet become possible.
  const keepsRequest = bounds.Size.Equals(control.Size) && !isAnchoredOnBothSides(control);
  rememberPlace(control, keepsRequest ? new Rectangle(bounds.Location, placed.bounds.Size) : bounds);
  const isManaged = parent && (control.Dock !== DockStyle.None || parent[traits].flows);
  if (!isManaged || stateOf(parent).layoutHolds > 0) move(control, new Rectangle(bounds.Location, wantedSize(control)));
  if (isManaged || parent?.AutoSize) layOut(parent);
  markChanged(parent);
}

function isAnchoredOnBothSides({ Anchor }: Control): boolean {
  const has = (sides: number): boolean => (Anchor & sides) === sides;
  return has(AnchorStyles.Left | AnchorStyles.Right) || has(AnchorStyles.Top | AnchorStyles.Bottom);
}

export function rememberPlace(control: Control, bounds?: Rectangle): void {
  const state = stateOf(control);
  const asked = isAnchoredOnBothSides(control) ? control.Size : state.placed.bounds.Size;
  state.placed = {
    bounds: bounds ?? new Rectangle(control.Location, asked),
    within: state.parent?.ClientSize ?? Size.Empty,
  };
}

/** Applies the rules for a control's size again, after its content or one of them has changed. */
export function refit(control: Control): void {
  const { parent } = stateOf(control);
  markChanged(control);
  const isManaged = control.Dock !== DockStyle.None || parent?.[traits].flows === true;
  if (!isManaged) {
    const size = wantedSize(control, isAnchoredOnBothSides(control) ? control.Size : undefined);
    if (limited(control, size).Equals(control.Size)) return;
    move(control, new Rectangle(control.Location, size));
  }
  if (isManaged || parent?.AutoSize) layOut(parent);
}

/** The size that the control would have if nothing stretched it. */
export function wantedSize(control: Control, asked = stateOf(control).placed.bounds.Size): Size {
  if (!control.AutoSize) return limited(control, asked);
  const content = control[contentSize]();
  if (!control[traits].onlyGrows) return limited(control, content);
  return limited(control, new Size(Math.max(content.Width, asked.Width), Math.max(content.Height, asked.Height)));
}

function limited(control: Control, { Width, Height }: Size): Size {
  const [least, most] = [control.MinimumSize, control.MaximumSize];
  return new Size(
    clamp(Width, Math.max(0, least.Width), most.Width || Infinity),
    clamp(control[traits].fixedHeight ?? Height, Math.max(0, least.Height), most.Height || Infinity),
  );
}

/** Bounds that a layout chose. */
export function move(control: Control, bounds: Rectangle): void {
  const state = stateOf(control);
  const [before, now] = [state.bounds, new Rectangle(bounds.Location, limited(control, bounds.Size))];
  state.bounds = now;
  if (before.X !== now.X || before.Y !== now.Y) {
    markChanged(control);
    fire(control, "LocationChanged");
  }
  if (before.Width !== now.Width || before.Height !== now.Height) {
    noteResized(control);
    markChanged(control);
    layOut(control);
    fire(control, "SizeChanged");
  }
}

/** Positions the children, unless layout is suspended. */
export function layOut(parent: Control | null): void {
  if (!parent || stateOf(parent).layoutHolds > 0) return;
  const state = stateOf(parent);
  markChanged(parent);
  state.layoutHolds++;
  try {
    if (parent.AutoSize && state.children.length > 0) refit(parent);
    fire(parent, "Layout", new LayoutEventArgs(parent, null));
    parent[arrange]();
  } finally {
    state.layoutHolds--;
  }
}

/** The children that take up room. */
export const shownChildren = (parent: Control): Control[] =>
  stateOf(parent).children.filter((child) => stateOf(child).isVisible);

/** `filler` is docked last, wherever it is among the children. */
export function anchorAndDock(parent: Control, filler: Control | null = null): void {
  const free = parent.DisplayRectangle;
  const others = stateOf(parent)
    .children.filter((child) => child !== filler)
    .reverse();
  for (const child of filler ? [...others, filler] : others) {
    const { placed, isVisible } = stateOf(child);
    const wanted = new Rectangle(placed.bounds.Location, wantedSize(child));
    if (child.Dock === DockStyle.None)
      move(child, anchored(wanted, child.Anchor, Size.Subtract(parent.ClientSize, placed.within)));
    else if (isVisible) move(child, dock(child.Dock, wanted, free));
  }
}

/** The client size that shows every child whole, with or without its margin. */
export function extentOfChildren(parent: Control, withMargins: boolean): Size {
  const reach = (edge: "Right" | "Bottom", stretching: DockStyle[]): number =>
    shownChildren(parent)
      .filter((child) => !stretching.includes(child.Dock) && !(child.Anchor & AnchorStyles[edge]))
      .reduce((most, child) => Math.max(most, child[edge] + (withMargins ? child.Margin[edge] : 0)), 0);
  const { Top, Bottom, Left, Right, Fill } = DockStyle;
  return new Size(reach("Right", [Top, Bottom, Right, Fill]), reach("Bottom", [Left, Right, Bottom, Fill]));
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

/** Puts a control into its cell of a flow or a table, where Anchor and Dock refer to the cell's edges. */
export function placeInCell(control: Control, cell: Rectangle): void {
  const [area, size] = [inset(cell, control.Margin), wantedSize(control)];
  const { Top, Bottom, Left, Right } = AnchorStyles;
  // By DockStyle.
  const anchor =
    [control.Anchor, Top | Left | Right, Bottom | Left | Right, Left | Top | Bottom, Right | Top | Bottom][
      control.Dock.value
    ] ?? ALL_ANCHORS;
  const along = (start: number, room: number, wanted: number, near: number, far: number): [number, number] => {
    const length = anchor & near && anchor & far ? room : Math.min(wanted, room);
    return [start + (anchor & near ? 0 : anchor & far ? room - length : Math.trunc((room - length) / 2)), length];
  };
  const [x, width] = along(area.X, area.Width, size.Width, Left, Right);
  const [y, height] = along(area.Y, area.Height, size.Height, Top, Bottom);
  move(control, new Rectangle(x, y, width, height));
}
