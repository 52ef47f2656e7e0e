// The script of the page: it applies the program's frames.
import { REPLACED, type Frame, type View } from "../desktop/protocol.js";
import { makeParts, show, showChildren } from "./controls.js";
import { create } from "./dom.js";
import { listenForInput } from "./input.js";
import {
  childrenOf,
  focusableOf,
  noteChange,
  send,
  socket,
  widgetAt,
  widgets,
  windowOf,
  type Widget,
} from "./session.js";
import { STYLES } from "./styles.js";

let isApplying = false;

function apply({ handled, changes, removed }: Frame): void {
  const reshaped = new Set<Widget>();
  for (const [id, changed] of changes) {
    const known = widgets.get(id);
    const news = known ? withoutStale(changed, known, handled) : changed;
    const view = { ...known?.view, ...news } as View;
    const isNew = !known || news.kind !== undefined;
    const widget = Object.assign(known ?? { id, parent: null, touched: new Map<string, number>() }, {
      view,
      parts: isNew ? makeParts(id, view.kind) : known.parts,
    });
    widgets.set(id, widget);
    show(widget, isNew ? view : news);
    if (isNew || news.children) reshaped.add(widget);
    if (isNew && widget.parent) reshaped.add(widget.parent);
  }
  for (const id of removed) widgets.delete(id);
  for (const widget of reshaped) showChildren(widget);
  showActiveWindow(handled);
  if (changes.some(([, changed]) => changed.bounds ?? "cascade" in changed)) reportCentredWindows();
}

/** The program cannot know where the middle of the page is, and needs it for a form's Location. */
function reportCentredWindows(): void {
  for (const { id, view, parts } of widgets.values()) {
    if (typeof view.cascade !== "number" || !view.visible) continue;
    const { offsetLeft: x, offsetTop: y } = parts.root;
    if (x !== view.bounds?.[0] || y !== view.bounds[1]) send(id, { type: "centred", x, y });
  }
}

/** The program answers the later event with these fields again, if it still disagrees with the page. */
function withoutStale(news: Partial<View>, { touched }: Widget, handled: number): Partial<View> {
  return Object.fromEntries(Object.entries(news).filter(([field]) => (touched.get(field) ?? 0) <= handled));
}

function showActiveWindow(handled: number): void {
  const desktop = [...widgets.values()].find(({ view }) => view.kind === "desktop");
  if (!desktop) return;
  const stack = desktop.view.stack?.flatMap((id) => widgets.get(id) ?? []) ?? [];
  const active = widgets.get(desktop.view.focus ?? 0);
  stack.forEach((window, level) => {
    window.parts.root.style.zIndex = String(level);
    window.parts.root.classList.toggle("active", window === active);
  });
  document.title = childrenOf(desktop)[0]?.view.text ?? "";
  // The user may have gone on to another window, of which the program has yet to hear.
  if (!active || stack.some(({ view, touched }) => !view.blocked && (touched.get("focus") ?? 0) > handled)) return;
  const wanted = widgets.get(active.view.focus ?? 0) ?? active;
  const current = widgetAt(document.activeElement);
  const isInMenu = current === active && document.activeElement?.closest(".menubar");
  if (current !== wanted && !isInMenu)
    focusableOf(wanted).focus({ preventScroll: current && windowOf(current) === active });
}

const sheet = new CSSStyleSheet();
sheet.replaceSync(STYLES);
document.adoptedStyleSheets = [sheet];
listenForInput();
window.addEventListener("resize", reportCentredWindows);

document.addEventListener("focusin", ({ target }) => {
  const widget = widgetAt(target);
  if (!widget || widget.view.kind === "form" || isApplying) return;
  noteChange(windowOf(widget), { focus: widget.id }, send(widget.id, { type: "focus" }));
});

socket.addEventListener("message", ({ data }: MessageEvent<string>) => {
  isApplying = true;
  try {
    apply(JSON.parse(data) as Frame);
  } finally {
    isApplying = false;
  }
});

socket.addEventListener("close", ({ code }) => {
  const text =
    code === REPLACED
      ? "The windows are now on another page. Reload this one to bring them back."
      : "The program has ended, or can no longer be reached.";
  document.body.replaceChildren(create("p", "notice", { role: "status" }, document.createTextNode(text)));
});
