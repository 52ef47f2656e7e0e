// The part of a control's view that every kind has.
import { hasHandlers } from "../../../ComponentModel/events/events.js";
import { cssColor, type Color } from "../../../Drawing/Color.js";
import { cssFont, type Font } from "../../../Drawing/Font.js";
import type { Control } from "../Control.js";
import { cssName, type Cursor } from "../Cursor.js";
import type { View } from "../desktop/protocol.js";
import { childIds, idOf } from "../desktop/scene.js";
import { byTabIndex } from "./focus.js";
import { pictureOf } from "./painting.js";
import { stateOf, traits } from "./state.js";
import { pixelsOf } from "./text-size.js";

/** What was set on the control itself. What is null comes from its parent. */
export interface OwnStyle {
  font: Font | null;
  foreColor: Color | null;
  backColor: Color | null;
  cursor: Cursor | null;
}

export const HOVER_EVENTS = ["MouseMove", "MouseWheel", "MouseEnter", "MouseLeave"];

export function commonView(control: Control, style: OwnStyle, overridesHover: boolean): View {
  const { font, foreColor, backColor, cursor } = style;
  const { Left, Top, Right, Bottom } = control.Padding;
  const { bounds, children, isVisible } = stateOf(control);
  const lines = [font?.Underline ? "underline" : "", font?.Strikeout ? "line-through" : ""];
  return {
    kind: "panel",
    children: childIds(children),
    bounds: [bounds.X, bounds.Y, bounds.Width, bounds.Height],
    name: control.Name,
    text: control.Text,
    accessibleName: control.AccessibleName ?? "",
    labelledBy: labelOf(control),
    visible: isVisible,
    enabled: control.Enabled,
    font: font ? cssFont(font, pixelsOf(font)) : "",
    decoration: lines.join(" ").trim(),
    foreColor: foreColor ? cssColor(foreColor) : "",
    backColor: backColor ? cssColor(backColor) : "",
    cursor: cursor?.[cssName] ?? "",
    padding: [Left, Top, Right, Bottom],
    picture: pictureOf(control),
    tabIndex: control.TabIndex,
    tabStop: control.TabStop && control[traits].takesFocus === true,
    tracksMouse: overridesHover || HOVER_EVENTS.some((event) => hasHandlers(control, event)),
  };
}

/** As in Windows, a field is named by the label that comes just before it in the tab order. */
function labelOf(control: Control): number {
  const { parent } = stateOf(control);
  const { isButton, isLabel } = control[traits];
  if (!parent || isButton || isLabel) return 0;
  const siblings = byTabIndex(stateOf(parent).children);
  const before = siblings[siblings.indexOf(control) - 1];
  return before?.[traits].isLabel ? idOf(before) : 0;
}
