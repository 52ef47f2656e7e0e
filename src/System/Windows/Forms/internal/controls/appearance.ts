// The part of a control's view that every kind has.
import { hasHandlers } from "../../../../ComponentModel/internal/events/events.js";
import { cssColor } from "../../../../Drawing/Color.js";
import { cssFont } from "../../../../Drawing/Font.js";
import type { Control } from "../../Control.js";
import { cssName } from "../../Cursor.js";
import type { View } from "../desktop/protocol.js";
import { childIds, idOf } from "../desktop/scene.js";
import { byTabIndex } from "./focus.js";
import { pictureOf } from "./painting.js";
import { stateOf, traits } from "./state.js";
import { pixelsOf } from "./text-size.js";

const HOVER_EVENTS = ["MouseMove", "MouseWheel", "MouseEnter", "MouseLeave"];

/** `overrides` tells whether the control's class has its own version of a method. */
export function commonView(control: Control, overrides: (method: string) => boolean): View {
  const { bounds, children, isVisible, style } = stateOf(control);
  const { font, foreColor, backColor, cursor } = style;
  const { Left, Top, Right, Bottom } = control.Padding;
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
    tracksMouse: HOVER_EVENTS.some((event) => hasHandlers(control, event) || overrides(`On${event}`)),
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
