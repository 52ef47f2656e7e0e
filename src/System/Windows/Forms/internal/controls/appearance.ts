// The part of a control's view that every kind has.
import { hasHandlers } from "../../../../ComponentModel/internal/events/events.js";
import { Color, cssColor } from "../../../../Drawing/Color.js";
import { cssFont, type Font } from "../../../../Drawing/Font.js";
import type { Rectangle } from "../../../../Drawing/Rectangle.js";
import { svgPath } from "../../../../Drawing/Region.js";
import type { Control } from "../../Control.js";
import { cssName } from "../../Cursor.js";
import { Cursors } from "../../Cursors.js";
import type { Padding } from "../../Padding.js";
import { imageId } from "../desktop/images.js";
import { idOf, refer } from "../desktop/scene.js";
import type { Bounds, ControlView, Sides, TextStyle } from "../desktop/views.js";
import { byTabIndex } from "./focus.js";
import { stateOf, traits } from "./state.js";
import { pixelsOf } from "./text-size.js";

const HOVER_EVENTS = ["MouseMove", "MouseHover", "MouseEnter", "MouseLeave", "CellMouseEnter", "CellMouseMove"];

/** `overrides` tells whether the control's class has its own version of a method. */
export function commonView(control: Control, overrides: (method: string) => boolean): ControlView {
  const { bounds, children, fittings, isVisible, toolTip, error } = stateOf(control);
  const { font = "", decoration = "" } = textStyle(control.Font);
  const [errorAt, cursor] = [error?.place(), control[traits].ownCursor ?? control.Cursor];
  return {
    children: [...fittings, ...children].map(refer),
    bounds: boundsOf(bounds),
    name: control.Name,
    accessibleName: control.AccessibleName ?? "",
    description: control.AccessibleDescription,
    labelledBy: labelOf(control),
    visible: isVisible,
    enabled: control.Enabled,
    font,
    decoration,
    foreColor: cssColor(control.ForeColor),
    backColor: cssColor(control.BackColor),
    backdrop: [imageId(control.BackgroundImage), control.BackgroundImageLayout.value],
    cursor: cursor === Cursors.Default ? "" : cursor[cssName],
    border: control[traits].border?.value ?? 0,
    picture: stateOf(control).picture?.encode() ?? "",
    outline: control.Region?.[svgPath] ?? "",
    toolTip,
    error: error && errorAt ? [error.text, errorAt.X, errorAt.Y] : null,
    hasMenu: (control.ContextMenu ?? control.ContextMenuStrip) !== null,
    tracksMouse: HOVER_EVENTS.some((event) => hasHandlers(control, event) || overrides(`On${event}`)),
  };
}

export const boundsOf = ({ X, Y, Width, Height }: Rectangle): Bounds => [X, Y, Width, Height];
export const sidesOf = ({ Left, Top, Right, Bottom }: Padding): Sides => [Left, Top, Right, Bottom];

/** What is null or empty is left to be inherited. */
export function textStyle(font: Font | null, foreColor = Color.Empty, backColor = Color.Empty): TextStyle {
  const lines = [font?.Underline ? "underline" : "", font?.Strikeout ? "line-through" : ""];
  return {
    ...(font && { font: cssFont(font, pixelsOf(font)), decoration: lines.join(" ").trim() }),
    ...(!foreColor.IsEmpty && { foreColor: cssColor(foreColor) }),
    ...(!backColor.IsEmpty && { backColor: cssColor(backColor) }),
  };
}

/** As in Windows, a field is named by the label that comes just before it in the tab order. */
function labelOf(control: Control): number {
  const { isButton, takesFocus } = control[traits];
  if (!control.Parent || isButton || !takesFocus) return 0;
  const siblings = byTabIndex(stateOf(control.Parent).children);
  const before = siblings[siblings.indexOf(control) - 1];
  return before?.[traits].isLabel ? idOf(before) : 0;
}
