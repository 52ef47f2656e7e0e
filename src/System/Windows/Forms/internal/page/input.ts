// Reports the mouse, the keys and the focus. Tab is handled here, so that what is typed next lands in the right field.
import type { MenuView } from "../desktop/protocol.js";
import { withAccessKey } from "./menus.js";
import { childrenOf, focusableOf, send, surfaceOf, widgetAt, windowOf, type Widget } from "./session.js";

const [SHIFT, CONTROL, ALT] = [0x10000, 0x20000, 0x40000];
const WHEEL_NOTCH = 120;
/** The bit in `MouseEvent.buttons` for each value of `MouseEvent.button`. */
const BUTTON_BITS = [1, 4, 2];
const CONTROL_CHARACTERS: Partial<Record<string, string>> = { Enter: "\r", Backspace: "\b", Escape: "\x1b" };

/** The control on which a button went down gets the mouse until it goes up. */
let captured: Widget | undefined;
let hovered: Widget | undefined;

/** The control under the mouse, unless that is over a window's frame. */
function controlAt(event: MouseEvent): Widget | undefined {
  const widget = widgetAt(event.target);
  return widget && surfaceOf(widget).contains(event.target as Node) ? widget : undefined;
}

function positionIn(widget: Widget, event: MouseEvent): { x: number; y: number } {
  const surface = surfaceOf(widget);
  const { left, top } = surface.getBoundingClientRect();
  const border = widget.view.border ?? 0;
  return { x: Math.floor(event.clientX - left - border), y: Math.floor(event.clientY - top - border) };
}

function onMouseDown(event: MouseEvent): void {
  const widget = (captured = controlAt(event));
  if (!widget) return;
  // A click on a label or on the form leaves the focus where it is.
  if (["label", "form", "group", "picture", "panel", "progress"].includes(widget.view.kind) && !widget.view.tabStop)
    event.preventDefault();
  send(widget.id, {
    type: "mouseDown",
    ...positionIn(widget, event),
    buttons: BUTTON_BITS[event.button] ?? 0,
    clicks: event.detail || 1,
  });
}

function onMouseUp(event: MouseEvent): void {
  const widget = captured;
  if (event.buttons === 0) captured = undefined;
  if (!widget) return;
  const report = send.bind(null, widget.id, {
    type: "mouseUp",
    ...positionIn(widget, event),
    buttons: BUTTON_BITS[event.button] ?? 0,
    clicks: event.detail || 1,
  });
  // Click and the change of a list come before MouseUp in Windows, and after it in a browser.
  if (["button", "checkbox", "radio", "list"].includes(widget.view.kind)) setTimeout(report);
  else report();
}

function onMouseMove(event: MouseEvent): void {
  // The browser's own menus swallow the release of a button.
  if (event.buttons === 0) captured = undefined;
  const widget = captured ?? controlAt(event);
  if (widget !== hovered) {
    if (hovered?.view.tracksMouse) send(hovered.id, { type: "mouseLeave" });
    if (widget?.view.tracksMouse) send(widget.id, { type: "mouseEnter" });
    hovered = widget;
  }
  if (widget?.view.tracksMouse)
    send(widget.id, { type: "mouseMove", ...positionIn(widget, event), buttons: event.buttons, clicks: 0 });
}

function onWheel(event: WheelEvent): void {
  const widget = controlAt(event);
  if (widget?.view.tracksMouse)
    send(widget.id, { type: "wheel", ...positionIn(widget, event), delta: -Math.sign(event.deltaY) * WHEEL_NOTCH });
}

function keysOf(event: KeyboardEvent): number {
  // AltGr, which types characters, comes as Ctrl and Alt on Windows.
  const modifiers = event.getModifierState("AltGraph")
    ? 0
    : (event.ctrlKey || event.metaKey ? CONTROL : 0) | (event.altKey ? ALT : 0);
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- It is the only source of Windows key codes.
  return event.keyCode | modifiers | (event.shiftKey ? SHIFT : 0);
}

const hasShortcut = (items: readonly MenuView[], keys: number): boolean =>
  items.some((item) => item.shortcut === keys || hasShortcut(item.items, keys));

function onKeyDown(event: KeyboardEvent): void {
  const widget = widgetAt(event.target);
  if (!widget || event.isComposing) return;
  const [window, keys] = [windowOf(widget), keysOf(event)];
  const menu = event.altKey
    ? withAccessKey(window.parts.root.querySelectorAll<HTMLElement>(".menubar > .entry > :enabled"), event.key)
    : undefined;
  if (menu || event.key === "Tab") {
    event.preventDefault();
    if (menu) menu.click();
    else moveFocus(widget, event.shiftKey ? -1 : 1);
    return;
  }
  const isAccessKey = (keys & (CONTROL | ALT)) === ALT && /^[a-z\d]$/i.test(event.key);
  if (
    isAccessKey ||
    (event.key === "Enter" && !widget.view.takesEnter) ||
    (keys !== 0 && hasShortcut(window.view.menu ?? [], keys))
  )
    event.preventDefault();
  const char = keys & (CONTROL | ALT) ? "" : event.key.length === 1 ? event.key : (CONTROL_CHARACTERS[event.key] ?? "");
  send(widget.id, { type: "keyDown", keys, char });
}

function onKeyUp(event: KeyboardEvent): void {
  const widget = widgetAt(event.target);
  if (widget && event.key !== "Tab") send(widget.id, { type: "keyUp", keys: keysOf(event) });
}

/** The controls that Tab can visit, with the one that it starts from. */
function tabOrder(parent: Widget, from: Widget): Widget[] {
  const usable = childrenOf(parent).filter(({ view }) => view.visible && view.enabled);
  // Of a set of radio buttons, Tab visits the checked one.
  const hasChecked = usable.some(({ view }) => view.kind === "radio" && view.checked);
  const stops = usable.filter(
    (child) => child.view.kind !== "radio" || child.view.checked || !hasChecked || child === from,
  );
  return stops
    .sort((a, b) => (a.view.tabIndex ?? 0) - (b.view.tabIndex ?? 0))
    .flatMap((child) => [child, ...tabOrder(child, from)]);
}

function moveFocus(from: Widget, by: 1 | -1): void {
  const order = tabOrder(windowOf(from), from).filter((widget) => widget.view.tabStop || widget === from);
  const position = order.indexOf(from);
  const next = order.at(position < 0 ? Math.min(by, 0) : (position + by) % order.length);
  if (!next) return;
  focusableOf(next).focus();
  if (next.view.kind === "textbox") next.parts.field?.select();
}

export function listenForInput(): void {
  document.addEventListener("mousedown", onMouseDown);
  document.addEventListener("mouseup", onMouseUp);
  document.addEventListener("mousemove", onMouseMove);
  document.addEventListener("wheel", onWheel);
  document.addEventListener("keydown", onKeyDown);
  document.addEventListener("keyup", onKeyUp);
  document.addEventListener("contextmenu", (event) => {
    if (controlAt(event) && !controlAt(event)?.parts.field) event.preventDefault();
  });
}
