// The page's copy of the program's controls, and the way back to the program.
import { alreadyShown, type PageInput } from "../desktop/protocol.js";
import type { SceneView } from "../desktop/views.js";

export type ViewOf<Kind extends SceneView["kind"]> = Extract<SceneView, { kind: Kind }>;

/** The text of a field, as far as the keyboard has to know it. */
export interface TextArea {
  /** Whether lines wrap in it, so that only the browser knows what is above and below the caret. */
  readonly hasLines: boolean;
  /** Reports where the caret is, if the user has moved it. */
  reportCaret(): void;
}

/** The elements that show one control. */
export interface Parts<Shown extends SceneView = SceneView> {
  readonly root: HTMLElement;
  /** What takes the colours, the mouse and the painting. By default, the root. */
  readonly surface?: HTMLElement;
  /** What takes the focus and the accessible name. By default, the root. */
  readonly focusable?: HTMLElement;
  readonly text?: TextArea;
  /** Shows what is particular to the kind. `changed` holds the fields that are new. */
  update(view: Shown, changed: Partial<Shown>): void;
  /** The element that is to hold a child, where that is not the usual one. */
  slotFor?(child: number): HTMLElement | null;
}

export interface Widget {
  readonly id: number;
  view: SceneView;
  parts: Parts;
  parent: Widget | null;
  /** An ErrorProvider's icon, which lies beside the control. */
  badge?: HTMLElement;
  /** For each field that the user has changed, the number of the event that reported it. */
  readonly touched: Map<string, number>;
}

export const widgets = new Map<number, Widget>();
/** The data URL of each image. */
export const images = new Map<number, string>();

export const childrenOf = ({ view }: Widget): Widget[] =>
  "children" in view ? view.children.flatMap((id) => widgets.get(id) ?? []) : [];
export const focusableOf = ({ parts }: Widget): HTMLElement => parts.focusable ?? parts.root;
export const surfaceOf = ({ parts }: Widget): HTMLElement => parts.surface ?? parts.root;

export function widgetAt(target: EventTarget | null): Widget | undefined {
  const element = target instanceof Element ? target.closest<HTMLElement>("[data-id]") : null;
  return element ? widgets.get(Number(element.dataset.id)) : undefined;
}

export const socket = new WebSocket(new URL("socket", location.href).href.replace(/^http/, "ws"));

/** The numbers of the latest event that was sent, and of the latest that the program has handled. */
export const progress = { sent: 0, handled: 0 };

/** Returns the number of the event. */
export function send(id: number, input: PageInput): number {
  if (socket.readyState === WebSocket.OPEN) socket.send(JSON.stringify({ ...input, id, number: ++progress.sent }));
  return progress.sent;
}

/** Reports a change that the user has already seen, which older news from the program must not undo. */
export function sendChange(id: number, input: PageInput): void {
  const [widget, fields] = [widgets.get(id), alreadyShown(input)];
  if (!widget) return;
  const number = send(id, input);
  widget.view = { ...widget.view, ...fields };
  for (const field of Object.keys(fields)) widget.touched.set(field, number);
}

let waiting: { readonly after: number; readonly action: () => void }[] = [];

/** Runs an action once the program has handled all that has been sent: as to undo what an element did by itself. */
export function whenHandled(action: () => void): void {
  if (progress.handled >= progress.sent) setTimeout(action);
  else waiting.push({ after: progress.sent, action });
}

export function runWaiting(): void {
  const due = waiting.filter(({ after }) => after <= progress.handled);
  waiting = waiting.filter((each) => !due.includes(each));
  for (const { action } of due) action();
}
