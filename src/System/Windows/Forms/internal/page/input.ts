// Reports the mouse, and what assistive technology does in its place.
import { modifiersOf, reportCaret } from "./keys.js";
import { send, surfaceOf, widgetAt, type Widget } from "./session.js";

const WHEEL_NOTCH = 120;
/** The bit in `MouseEvent.buttons` for each value of `MouseEvent.button`. */
const BUTTON_BITS = [1, 4, 2];
/** The elements with which the browser has to work by itself. */
const SELF_HANDLING = "input:not([type=checkbox], [type=radio]), textarea, select, [contenteditable]";

/** The control on which a button went down gets the mouse until it goes up. */
let captured: Widget | undefined;
let hovered: Widget | undefined;
let hoveredPart = -1;

function partAt({ target }: MouseEvent): number {
  const element = target instanceof Element ? target.closest<HTMLElement>("[data-part], [data-id]") : null;
  return Number(element?.dataset.part ?? -1);
}

/** The control under the mouse, unless that is over a window's frame or a scroll bar. */
function controlAt(event: MouseEvent): Widget | undefined {
  const [widget, target] = [widgetAt(event.target), event.target as Element];
  if (!widget || !(surfaceOf(widget).contains(target) || partAt(event) >= 0)) return undefined;
  const isOnBar =
    target.matches(".scroller") && (event.offsetX >= target.clientWidth || event.offsetY >= target.clientHeight);
  return isOnBar ? undefined : widget;
}

function pointerOf(event: MouseEvent): { x: number; y: number; part: number; keys: number } {
  return { x: Math.floor(event.pageX), y: Math.floor(event.pageY), part: partAt(event), keys: modifiersOf(event) };
}

const buttonOf = (event: MouseEvent): { buttons: number; clicks: number } => ({
  buttons: BUTTON_BITS[event.button] ?? 0,
  clicks: event.detail || 1,
});

function onMouseDown(event: MouseEvent): void {
  captured = controlAt(event);
  reportCaret();
  // The program moves the focus, or leaves it where it is.
  if (!(event.target as Element).closest(SELF_HANDLING)) event.preventDefault();
  send(captured?.id ?? 0, { type: "mouseDown", ...pointerOf(event), ...buttonOf(event) });
}

function onMouseUp(event: MouseEvent): void {
  const under = controlAt(event);
  // A drag from the menu bar may end on an item of its menu.
  const widget = under?.view.kind === "menus" && event.button === 0 ? under : captured;
  if (event.buttons === 0) captured = undefined;
  reportCaret();
  if (widget)
    send(widget.id, {
      type: "mouseUp",
      ...pointerOf(event),
      ...buttonOf(event),
      ...(widget !== under && { part: -1 }),
    });
}

function onMouseMove(event: MouseEvent): void {
  // The browser's own menus swallow the release of a button.
  if (event.buttons === 0) captured = undefined;
  const under = controlAt(event);
  const widget = under?.view.kind === "menus" ? under : (captured ?? under);
  const tracks = (each: Widget | undefined): each is Widget =>
    each !== undefined && "tracksMouse" in each.view && each.view.tracksMouse;
  const part = widget === under ? partAt(event) : -1;
  if (widget !== hovered) {
    if (tracks(hovered)) send(hovered.id, { type: "mouseLeave" });
    if (tracks(widget)) send(widget.id, { type: "mouseEnter" });
  }
  if (widget && (captured || part !== hoveredPart || (part >= 0 && widget !== hovered) || tracks(widget)))
    send(widget.id, { type: "mouseMove", ...pointerOf(event), part, buttons: event.buttons, clicks: 0 });
  [hovered, hoveredPart] = [widget, part];
}

function onWheel(event: WheelEvent): void {
  const widget = controlAt(event);
  if (widget && event.deltaY !== 0)
    send(widget.id, { type: "wheel", ...pointerOf(event), delta: -Math.sign(event.deltaY) * WHEEL_NOTCH });
}

/** A click without a mouse stands for one in the middle of its element. */
function onClick(event: MouseEvent): void {
  const [widget, target] = [widgetAt(event.target), event.target as Element];
  if (event.detail > 0 || !widget || widget.parts.text || target.closest(".title, .arrow, select")) return;
  const { x, y, width, height } = target.getBoundingClientRect();
  const middle = { x: Math.floor(x + scrollX + width / 2), y: Math.floor(y + scrollY + height / 2) };
  if (["button", "checkbox", "radio"].includes(widget.view.kind)) send(widget.id, { type: "press" });
  else
    for (const type of ["mouseDown", "mouseUp"] as const)
      send(widget.id, { type, ...pointerOf(event), ...middle, buttons: 1, clicks: 1 });
}

function onContextMenu(event: MouseEvent): void {
  const view = widgetAt(event.target)?.view;
  // A field keeps the browser's menu, for the clipboard, unless it has one of its own.
  if (view && (!("selection" in view) || view.hasMenu)) event.preventDefault();
}

export function listenForMouse(): void {
  document.addEventListener("mousedown", onMouseDown);
  document.addEventListener("mouseup", onMouseUp);
  document.addEventListener("mousemove", onMouseMove);
  document.addEventListener("wheel", onWheel);
  document.addEventListener("click", onClick);
  document.addEventListener("contextmenu", onContextMenu);
}

/** Whether a mouse button is down on a control, so that a move of the focus has been reported already. */
export const isPressing = (): boolean => captured !== undefined;
