// The page's copy of the program's controls, and the way back to the program.
import { alreadyShown, type Input, type View } from "../desktop/protocol.js";

export type Field = HTMLInputElement | HTMLTextAreaElement;

/** The elements that show one control. */
export interface Parts {
  readonly root: HTMLElement;
  /** What takes the colours, the mouse and the painting. By default, the root. */
  readonly surface?: HTMLElement;
  /** What takes the focus and the accessible name. By default, the root. */
  readonly focusable?: HTMLElement;
  readonly field?: Field;
  /** Shows what is particular to the kind. `changed` holds the fields that are new. */
  update(view: View, changed: Partial<View>): void;
}

export interface Widget {
  readonly id: number;
  view: View;
  parts: Parts;
  parent: Widget | null;
  /** For each field that the user has changed, the number of the event that reported it. */
  readonly touched: Map<string, number>;
}

export const widgets = new Map<number, Widget>();

export const childrenOf = (widget: Widget): Widget[] => widget.view.children.flatMap((id) => widgets.get(id) ?? []);
export const windowOf = (widget: Widget): Widget =>
  widget.view.kind === "form" || !widget.parent ? widget : windowOf(widget.parent);
export const focusableOf = ({ parts }: Widget): HTMLElement => parts.focusable ?? parts.root;
export const surfaceOf = ({ parts }: Widget): HTMLElement => parts.surface ?? parts.root;

export function widgetAt(target: EventTarget | null): Widget | undefined {
  const element = target instanceof Element ? target.closest<HTMLElement>("[data-id]") : null;
  return element ? widgets.get(Number(element.dataset.id)) : undefined;
}

export const socket = new WebSocket(new URL("socket", location.href).href.replace(/^http/, "ws"));

let eventsSent = 0;

/** Returns the number of the event. */
export function send(id: number, input: Input): number {
  if (socket.readyState === WebSocket.OPEN) socket.send(JSON.stringify({ ...input, id, number: ++eventsSent }));
  return eventsSent;
}

/** Reports a change that the user has already seen, which older news from the program must not undo. */
export function sendChange(id: number, input: Input): void {
  const widget = widgets.get(id);
  if (widget) noteChange(widget, alreadyShown(input), send(id, input));
}

export function noteChange(widget: Widget, fields: Partial<View>, eventNumber: number): void {
  widget.view = { ...widget.view, ...fields };
  for (const field of Object.keys(fields)) widget.touched.set(field, eventNumber);
}
