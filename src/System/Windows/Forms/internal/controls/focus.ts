// The tab order, and the events of moving the focus.
import { CancelEventArgs } from "../../../../ComponentModel/CancelEventArgs.js";
import { EventArgs } from "../../../../EventArgs.js";
import type { Control } from "../../Control.js";
import { markChanged } from "../desktop/scene.js";
import { fire, isUsable, stateOf, traits } from "./state.js";

export const byTabIndex = (controls: readonly Control[]): Control[] =>
  controls.toSorted((a, b) => a.TabIndex - b.TabIndex);

/** All that a control holds, in the order that Tab visits it. */
export function tabOrder(parent: Control): Control[] {
  return byTabIndex(stateOf(parent).children).flatMap((child) => [child, ...tabOrder(child)]);
}

export const canTakeFocus = (control: Control): boolean => control[traits].takesFocus === true && isUsable(control);

/** Focuses the first tab stop, unless a control that can keep the focus has it. */
export function settleFocus(form: Control | null): void {
  if (!form) return;
  const { focused } = stateOf(form);
  if (focused?.FindForm() === form && canTakeFocus(focused)) return;
  stateOf(form).focused = null;
  markChanged(form);
  const first = tabOrder(form).find((control) => control.TabStop && canTakeFocus(control));
  if (first) moveFocus(first);
}

/** Returns false when the control cannot take the focus, or a Validating handler keeps it where it is. */
export function moveFocus(to: Control): boolean {
  const form = to.FindForm();
  if (!form || !canTakeFocus(to)) return false;
  const state = stateOf(form);
  const from = state.focused;
  if (from === to) return true;
  markChanged(form);
  if (from) {
    fire(from, "Leave", EventArgs.Empty);
    state.isFocusHeld = from.CausesValidation && to.CausesValidation && !validates(from);
    if (state.isFocusHeld) return false;
    fire(from, "LostFocus", EventArgs.Empty);
  }
  state.focused = to;
  fire(to, "Enter", EventArgs.Empty);
  fire(to, "GotFocus", EventArgs.Empty);
  return true;
}

/** Whether the focused control lets a button be pressed. */
export function validatesFor(button: Control): boolean {
  const focused = button.FindForm()?.ActiveControl;
  return !focused || focused === button || !focused.CausesValidation || !button.CausesValidation || validates(focused);
}

function validates(control: Control): boolean {
  const e = new CancelEventArgs();
  fire(control, "Validating", e);
  if (!e.Cancel) fire(control, "Validated", EventArgs.Empty);
  return !e.Cancel;
}
