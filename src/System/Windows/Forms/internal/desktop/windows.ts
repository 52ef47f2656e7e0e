// The open windows: their order, which one is active, and which a modal dialog blocks.
import { EventArgs } from "../../../../EventArgs.js";
import { fire } from "../controls/state.js";
import type { Form } from "../../Form.js";
import type { View } from "./protocol.js";
import { childIds, idOf, markChanged, view } from "./scene.js";

/** In the order of opening. A hidden modeless form stays open. */
const opened = new Set<Form>();
/** From the back to the front. */
const stack = new Set<Form>();
/** For each modal dialog, outermost first, the windows that were open before it. */
const blockedBy = new Map<Form, Set<Form>>();
let active: Form | null = null;

export const desktop = {
  [view]: (): View => ({
    kind: "desktop",
    children: childIds([...opened]),
    stack: backToFront().map(idOf),
    focus: active ? idOf(active) : 0,
  }),
};

/** A window that takes input lies above a blocked one; then come TopMost, and an owned form above its owner. */
function backToFront(): Form[] {
  const layer = (form: Form): number => (isBlocked(form) ? 0 : 2) + Number(form.TopMost);
  const order = new Set<Form>();
  const put = (form: Form, owners: readonly Form[]): void => {
    order.delete(form);
    order.add(form);
    for (const owned of stack) if (owned.Owner === form && !owners.includes(owned)) put(owned, [...owners, form]);
  };
  for (const form of stack) put(form, [form]);
  return [...order].sort((a, b) => layer(a) - layer(b));
}

export const openForms = (): Form[] => [...opened];
export const activeForm = (): Form | null => active;
export const isOpen = (form: Form): boolean => opened.has(form);
export const isBlocked = (form: Form): boolean => [...blockedBy.values()].some((blocked) => blocked.has(form));

export function addWindow(form: Form, isModal: boolean): void {
  // A form that was only hidden opens anew, above every dialog that came since.
  opened.delete(form);
  for (const blocked of blockedBy.values()) blocked.delete(form);
  if (isModal) blockedBy.set(form, new Set(opened));
  opened.add(form);
  stack.add(form);
  markAll();
}

export function removeWindow(form: Form): void {
  blockedBy.delete(form);
  opened.delete(form);
  stack.delete(form);
  markAll();
  activateTopmost();
}

export function activateTopmost(): void {
  activate([...stack].findLast((form) => form.Visible && !isBlocked(form)) ?? null);
}

export function activate(form: Form | null): void {
  if (form === active || (form && (!opened.has(form) || !form.Visible || isBlocked(form)))) return;
  const previous = active;
  active = form;
  if (form && stack.delete(form)) stack.add(form);
  markChanged(desktop);
  if (previous) fire(previous, "Deactivate", EventArgs.Empty);
  if (form && form === active) fire(form, "Activated", EventArgs.Empty);
}

function markAll(): void {
  for (const shown of [desktop, ...opened]) markChanged(shown);
}
