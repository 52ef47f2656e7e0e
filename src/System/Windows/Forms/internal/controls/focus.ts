// The tab order, and the events of moving the focus.
import { CancelEventArgs } from "../../../../ComponentModel/CancelEventArgs.js";
import { fire } from "../../../../ComponentModel/internal/events/events.js";
import { AutoValidate } from "../../AutoValidate.js";
import type { Control } from "../../Control.js";
import { ControlStyles } from "../../ControlStyles.js";
import { markChanged } from "../desktop/scene.js";
import { activeForm, isOpen } from "../desktop/windows.js";
import { ancestryOf, isForm, isUsable, stateOf, traits, windowOf } from "./state.js";

export const byTabIndex = (controls: readonly Control[]): Control[] =>
  controls.toSorted((a, b) => a.TabIndex - b.TabIndex);

/** All that a control holds, in the order that Tab visits it. */
export function tabOrder(parent: Control): Control[] {
  return byTabIndex(stateOf(parent).children).flatMap((child) => [child, ...tabOrder(child)]);
}

export const canSelect = (control: Control): boolean =>
  control["GetStyle"](ControlStyles.Selectable) && isUsable(control);

const isTabStop = (control: Control): boolean => control.TabStop && !control[traits].skipsTab && canSelect(control);

/** The control that has the focus within the window of `control`. */
export function focusedBeside(control: Control): Control | null {
  const window = windowOf(control);
  return window ? stateOf(window).focused : null;
}

export function hasFocus(control: Control): boolean {
  const window = windowOf(control);
  if (!window || (isOpen(window) && activeForm() !== window)) return false;
  return (stateOf(window).focused ?? (isOpen(window) ? window : null)) === control;
}

export interface Search {
  readonly forward: boolean;
  readonly tabStopOnly: boolean;
  readonly nested: boolean;
  readonly wrap: boolean;
}

export const BY_TAB: Search = { forward: true, tabStopOnly: true, nested: true, wrap: true };

/** The next control in `within` that can be selected. With wrapping, that may be `from` itself. */
export function nextToSelect(within: Control, from: Control | null, search: Search): Control | undefined {
  const order = search.nested ? tabOrder(within) : byTabIndex(stateOf(within).children);
  if (!search.forward) order.reverse();
  const start = ancestryOf(from).find((control) => order.includes(control));
  const after = start ? order.indexOf(start) + 1 : 0;
  return [...order.slice(after), ...(search.wrap ? order.slice(0, after) : [])].find(
    search.tabStopOnly ? isTabStop : canSelect,
  );
}

/** Moves the focus on to the next tab stop, unless a control that can keep it has it. */
export function settleFocus(member: Control): void {
  const window = windowOf(member);
  if (!window) return;
  const state = stateOf(window);
  const { focused } = state;
  if (focused && windowOf(focused) === window && isUsable(focused)) return;
  state.focused = null;
  markChanged(window);
  const next = nextToSelect(window, focused, BY_TAB);
  if (next) moveFocus(next);
}

/**
 * Returns false when the control cannot take the focus, or a Validating handler keeps it where it is. As in Windows,
 * LostFocus comes first for the mouse and for `Focus()`, and last for the keyboard and for `Select()`.
 */
export function moveFocus(to: Control, losesFirst = false): boolean {
  const window = windowOf(to);
  if (!window || !isUsable(to)) return false;
  const state = stateOf(window);
  const from = state.focused;
  if (from === to) return true;
  const [before, after] = [ancestryOf(from), ancestryOf(to)];
  const left = before.filter((control) => !after.includes(control));
  const entered = after.filter((control) => control !== window && !before.includes(control)).reverse();
  const isLive = !isOpen(window) || activeForm() === window;
  // A handler may move the focus itself, and then has the last word.
  const isOverruled = (): boolean => state.focused !== to;
  state.focused = to;
  for (const control of [window, ...left, ...entered]) markChanged(control);
  if (from && isLive && losesFirst) fire(from, "LostFocus");
  for (const control of left) fire(control, "Leave");
  if (to.CausesValidation && !validatesForFocusChange(left)) {
    if (!isOverruled()) state.focused = from;
    return false;
  }
  if (from && isLive && !losesFirst) fire(from, "LostFocus");
  for (const control of left.filter(isForm)) fire(control, "Deactivate");
  for (const control of entered) {
    if (isOverruled()) return false;
    if (isForm(control)) control[becomeActiveChild]();
    fire(control, "Enter");
  }
  if (isLive && !isOverruled()) fire(to, "GotFocus");
  return !isOverruled();
}

/** The method that tells a form inside another that the focus has come into it. */
export const becomeActiveChild = Symbol("becomeActiveChild");

/** Whether the focused control lets a button be pressed, or a form be closed. */
export function validatesFor(cause: Control): boolean {
  const kept = ancestryOf(cause);
  const left = ancestryOf(focusedBeside(cause)).filter((control) => !kept.includes(control));
  return !cause.CausesValidation || validatesForFocusChange(left);
}

function validatesForFocusChange(controls: readonly Control[]): boolean {
  const mode = controls[0]?.FindForm()?.AutoValidate;
  return mode === AutoValidate.Disable || controls.every(validates) || mode === AutoValidate.EnableAllowFocusChange;
}

/** The controls whose Validating handlers are running. One that presses a button is not asked again. */
const beingValidated = new Set<Control>();

export function validates(control: Control): boolean {
  if (!control.CausesValidation || beingValidated.has(control)) return true;
  beingValidated.add(control);
  try {
    if (fire(control, "Validating", new CancelEventArgs()).Cancel) return false;
    fire(control, "Validated");
    return true;
  } finally {
    beingValidated.delete(control);
  }
}
