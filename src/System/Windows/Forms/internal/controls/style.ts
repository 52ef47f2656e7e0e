// The font, the colours and the cursor, which a control takes from its parent until it has its own.
import { checkColor, type Color } from "../../../../Drawing/Color.js";
import { Font } from "../../../../Drawing/Font.js";
import { usable } from "../../../../Drawing/internal/rendering/lifetime.js";
import { SystemColors } from "../../../../Drawing/SystemColors.js";
import { EventArgs } from "../../../../EventArgs.js";
import type { Control } from "../../Control.js";
import { Cursor } from "../../Cursor.js";
import { Cursors } from "../../Cursors.js";
import { markChanged } from "../desktop/scene.js";
import { fire, stateOf, traits, treeOf } from "./state.js";

export function setFont(control: Control, value: Font | null): void {
  stateOf(control).style.font = value && usable(value, Font, "value");
  control.Invalidate(true);
  noteFontChanged(control);
}

export function noteFontChanged(control: Control): void {
  for (const heir of treeOf(control)) fire(heir, "FontChanged", EventArgs.Empty);
}

export function foreColorOf(control: Control): Color {
  return stateOf(control).style.foreColor ?? control.Parent?.ForeColor ?? SystemColors.ControlText;
}

export function backColorOf(control: Control): Color {
  const own = stateOf(control).style.backColor;
  if (own) return own;
  return control[traits].isField ? SystemColors.Window : (control.Parent?.BackColor ?? SystemColors.Control);
}

export function setColor(control: Control, which: "foreColor" | "backColor", value: Color): void {
  stateOf(control).style[which] = checkColor(value, "value").IsEmpty ? null : value;
  control.Invalidate(true);
}

export function cursorOf(control: Control): Cursor {
  return stateOf(control).style.cursor ?? control.Parent?.Cursor ?? Cursors.Default;
}

export function setCursor(control: Control, value: Cursor | null): void {
  stateOf(control).style.cursor = value && usable(value, Cursor, "value");
  markChanged(control);
}
