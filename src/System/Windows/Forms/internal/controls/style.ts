// The font, the colours and the cursor, which a control takes from its parent until it has its own.
import { fire } from "../../../../ComponentModel/internal/events/events.js";
import { checkColor, type Color } from "../../../../Drawing/Color.js";
import { Font } from "../../../../Drawing/Font.js";
import { FontFamily } from "../../../../Drawing/FontFamily.js";
import { shared, usable } from "../../../../Drawing/internal/rendering/lifetime.js";
import { SystemColors } from "../../../../Drawing/SystemColors.js";
import { areEqual } from "../../../../internal/runtime/equality.js";
import type { Control } from "../../Control.js";
import { Cursor } from "../../Cursor.js";
import { Cursors } from "../../Cursors.js";
import { markChanged } from "../desktop/scene.js";
import { layOut, refit } from "./layout.js";
import { stateOf, traits, treeOf } from "./state.js";

export const stockFont = shared(new Font(FontFamily.GenericSansSerif, 8.25));

/** The font of menus and tool strips. */
export const stripFont = shared(new Font("Segoe UI", 9));

export function setFont(control: Control, value: Font | null): void {
  stateOf(control).style.font = value && usable(value, Font, "value");
  control.Invalidate(true);
  noteFontChanged(control);
}

export function noteFontChanged(control: Control): void {
  refit(control);
  layOut(control);
  fire(control, "FontChanged");
  for (const child of control.Controls) if (!stateOf(child).style.font) noteFontChanged(child);
}

export function foreColorOf(control: Control): Color {
  const inherited = control[traits].isField ? SystemColors.WindowText : control.Parent?.ForeColor;
  return stateOf(control).style.foreColor ?? inherited ?? SystemColors.ControlText;
}

export function backColorOf(control: Control): Color {
  const own = stateOf(control).style.backColor ?? control[traits].backColor;
  if (own) return own;
  return control[traits].isField ? SystemColors.Window : (control.Parent?.BackColor ?? SystemColors.Control);
}

export function setColor(control: Control, which: "foreColor" | "backColor", value: Color): void {
  const { style } = stateOf(control);
  const color = checkColor(value, "value").IsEmpty ? null : value;
  if (areEqual(color, style[which])) return;
  style[which] = color;
  control.Invalidate(true);
  fire(control, which === "foreColor" ? "ForeColorChanged" : "BackColorChanged");
}

export function cursorOf(control: Control): Cursor {
  if (control.UseWaitCursor) return Cursors.WaitCursor;
  return stateOf(control).style.cursor ?? control.Parent?.Cursor ?? Cursors.Default;
}

export function setCursor(control: Control, value: Cursor | null): void {
  stateOf(control).style.cursor = value && usable(value, Cursor, "value");
  treeOf(control).forEach(markChanged);
}
