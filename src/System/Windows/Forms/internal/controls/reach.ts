// Visible and Enabled: whether the user can reach a control, and all that it holds.
import { fire } from "../../../../ComponentModel/internal/events/events.js";
import type { Control } from "../../Control.js";
import { markChanged } from "../desktop/scene.js";
import { settleFocus } from "./focus.js";
import { layOut } from "./layout.js";
import { stateOf, traits, treeOf, windowOf } from "./state.js";

export function setVisible(control: Control, value: boolean): void {
  const state = stateOf(control);
  if (value === state.isVisible) return;
  state.isVisible = value;
  markChanged(control);
  layOut(state.parent);
  keepFocusReachable(control);
  announceVisible(control);
}

/** As in Windows, the children hear that they appear, but not that they vanish. */
export function announceVisible(control: Control): void {
  fire(control, "VisibleChanged");
  for (const child of control.Controls) if (child.Visible) announceVisible(child);
}

export function setEnabled(control: Control, value: boolean): void {
  const state = stateOf(control);
  if (value === state.isEnabled) return;
  const before = treeOf(control).map((each) => [each, each.Enabled] as const);
  state.isEnabled = value;
  keepFocusReachable(control);
  for (const [each] of before.filter(([each, wasEnabled]) => each.Enabled !== wasEnabled)) {
    markChanged(each);
    fire(each, "EnabledChanged");
  }
}

export function keepFocusReachable(control: Control): void {
  const window = windowOf(control);
  if (window?.Visible && window.Enabled && stateOf(window).focused) settleFocus(window);
}

/** Raises HandleCreated, and a UserControl's Load, for all in a control that have not been in an open window yet. */
export function createHandles(control: Control): void {
  const state = stateOf(control);
  const isNew = !state.isCreated;
  state.isCreated = true;
  layOut(control);
  if (isNew) fire(control, "HandleCreated");
  for (const child of control.Controls) createHandles(child);
  if (isNew && control[traits].loads) fire(control, "Load");
}
