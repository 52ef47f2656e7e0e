// The open windows: their order, which one is active, and which a modal dialog blocks.
import { fire } from "../../../../ComponentModel/internal/events/events.js";
import type { Control } from "../../Control.js";
import type { Form } from "../../Form.js";
import { stateOf } from "../controls/state.js";
import { closeMenus, openMenus } from "../menus/tracking.js";
import { clipboard } from "./clipboard.js";
import { idOf, markChanged, refer, view } from "./scene.js";
import type { SceneView } from "./views.js";

/** In the order of opening. A hidden modeless form stays open. Forms inside other controls are here too. */
const opened = new Set<Form>();
/** The windows, which are the forms without a parent, from the back to the front. */
const stack = new Set<Form>();
/** For each modal dialog, outermost first, the windows that were open before it. */
const blockedBy = new Map<Form, Set<Form>>();
let active: Form | null = null;

/** How many tones the page has been asked to play. */
export const sounds = { count: 0 };

export const desktop = {
  [view]: (): SceneView => ({
    kind: "desktop",
    children: openWindows().map(refer),
    stack: backToFront().map(idOf),
    focus: active ? idOf(stateOf(active).focused ?? active) : 0,
    menus: refer(openMenus),
    copied: clipboard.copied,
    sounds: sounds.count,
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
export const openWindows = (): Form[] => openForms().filter((form) => stack.has(form));
export const activeForm = (): Form | null => active;
export const isOpen = (form: Control): boolean => opened.has(form as Form);
export const isBlocked = (form: Form): boolean => [...blockedBy.values()].some((blocked) => blocked.has(form));

export function addWindow(form: Form, isModal: boolean): void {
  closeMenus();
  // A form that was only hidden opens anew, above every dialog that came since.
  opened.delete(form);
  for (const blocked of blockedBy.values()) blocked.delete(form);
  if (isModal) blockedBy.set(form, new Set(opened));
  opened.add(form);
  if (!form.Parent) stack.add(form);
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
  if (form === active || (form && (!stack.has(form) || !form.Visible || isBlocked(form)))) return;
  const previous = active;
  active = form;
  if (form && stack.delete(form)) stack.add(form);
  closeMenus();
  markAll();
  if (previous) {
    fire(previous, "Deactivate");
    fire(stateOf(previous).focused ?? previous, "LostFocus");
  }
  if (form && form === active) fire(stateOf(form).focused ?? form, "GotFocus");
  if (form && form === active) fire(form, "Activated");
}

function markAll(): void {
  for (const shown of [desktop, ...opened]) markChanged(shown);
}
