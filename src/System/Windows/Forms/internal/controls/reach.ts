// Visible and Enabled: whether the user can reach a control, and all that it holds.
import { EventArgs } from "../../../../EventArgs.js";
import type { Control } from "../../Control.js";
import { markChanged } from "../desktop/scene.js";
import { settleFocus } from "./focus.js";
import { layOut } from "./layout.js";
import { fire, stateOf, treeOf } from "./state.js";

export function setVisible(control: Control, value: boolean): void {
  const state = stateOf(control);
  if (value === state.isVisible) return;
  state.isVisible = value;
  layOut(state.parent);
  reachChanged(control, "VisibleChanged");
}

export function setEnabled(control: Control, value: boolean): void {
  const state = stateOf(control);
  if (value === state.isEnabled) return;
  state.isEnabled = value;
  reachChanged(control, "EnabledChanged");
}

function reachChanged(control: Control, event: string): void {
  treeOf(control).forEach(markChanged);
  const form = control.FindForm();
  if (form?.Visible) settleFocus(form);
  fire(control, event, EventArgs.Empty);
}
