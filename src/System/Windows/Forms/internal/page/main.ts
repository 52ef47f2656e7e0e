// The script of the page: it applies the program's frames.
import { REPLACED, type Frame, type Patch, type Splice } from "../desktop/protocol.js";
import type { SceneView } from "../desktop/views.js";
import { makeParts, show, showChildren } from "./controls.js";
import { create } from "./dom.js";
import { isPressing, listenForMouse } from "./input.js";
import { copyToSystem, listenForKeys } from "./keys.js";
import {
  childrenOf,
  focusableOf,
  images,
  progress,
  runWaiting,
  send,
  socket,
  widgetAt,
  widgets,
  type ViewOf,
  type Widget,
} from "./session.js";
import { STYLES } from "./styles.js";

let isApplying = false;
/** The number of the latest event by which the user moved the focus. */
let latestFocus = 0;

function apply({ handled, changes, removed }: Frame): void {
  progress.handled = handled;
  for (const [id, patch] of changes) if (patch.kind === "image") images.set(id, patch.url as string);
  const updates = changes.flatMap(([id, patch]) => (images.has(id) ? [] : [absorb(id, patch)]));
  for (const [widget, news] of updates) show(widget, news);
  for (const id of removed) {
    widgets.delete(id);
    images.delete(id);
  }
  const reshaped = updates.flatMap(([widget, news]) => {
    if ("kind" in news) return widget.parent ? [widget, widget.parent] : widget;
    return "children" in news || "items" in news ? widget : [];
  });
  for (const widget of new Set(reshaped)) showChildren(widget);
  for (const [widget, news] of updates)
    if ("copied" in news && !("kind" in news)) copyToSystem((widget.view as ViewOf<"desktop">).copied[1]);
  if (updates.some(([, news]) => "sounds" in news && !("kind" in news))) playTone();
  showDesktop();
  runWaiting();
}

let audio: AudioContext | undefined;

function playTone(): void {
  // A browser plays nothing until the user has done something.
  if (!navigator.userActivation.hasBeenActive) return;
  audio ??= new AudioContext();
  const tone = new OscillatorNode(audio, { frequency: 750 });
  tone.connect(new GainNode(audio, { gain: 0.1 })).connect(audio.destination);
  tone.start();
  tone.stop(audio.currentTime + 0.08);
}

/** Takes a patch into the page's copy of a view, and returns its widget with the fields that are new. */
function absorb(id: number, patch: Patch): [Widget, Partial<SceneView>] {
  const known = widgets.get(id);
  const old: Patch = { ...known?.view };
  // The program answers a later event with such a field again, if it still disagrees with the page.
  const fresh = Object.entries(patch).filter(
    ([field]) => "kind" in patch || (known?.touched.get(field) ?? 0) <= progress.handled,
  );
  const news = Object.fromEntries(fresh.map(([field, value]) => [field, spliced(old[field], value)]));
  const view = { ...("kind" in patch ? {} : old), ...news } as Exclude<SceneView, { kind: "image" }>;
  const parts = known && !("kind" in patch) ? known.parts : makeParts(id, view.kind);
  const widget = Object.assign(known ?? { id, parent: null, touched: new Map<string, number>() }, { view, parts });
  widgets.set(id, widget);
  return [widget, news];
}

function spliced(old: unknown, value: unknown): unknown {
  if (typeof value !== "object" || value === null || !("splice" in value) || Array.isArray(value)) return value;
  const [[at, removed, inserted], whole] = [(value as Splice).splice, old as string];
  // Texts and lists both have these two methods.
  return whole.slice(0, at).concat(inserted as string, whole.slice(at + removed));
}

function showDesktop(): void {
  const desktop = [...widgets.values()].find(({ view }) => view.kind === "desktop");
  if (desktop?.view.kind !== "desktop") return;
  desktop.view.stack.forEach((id, level) => widgets.get(id)?.parts.root.style.setProperty("z-index", String(level)));
  const first = childrenOf(desktop)[0]?.view;
  document.title = first?.kind === "form" ? first.text : "";
  const wanted = widgets.get(desktop.view.focus);
  // The user may have gone on to another control, of which the program has yet to hear.
  if (!wanted || latestFocus > progress.handled) return;
  // Asking for the focus makes the browser lay the page out at once, which would cost every frame.
  if (document.activeElement === focusableOf(wanted)) return;
  const current = widgetAt(document.activeElement);
  // Taking the focus from the list of a combo box would close it.
  if (current !== wanted || !document.activeElement?.matches(":open, .picker"))
    focusableOf(wanted).focus({ preventScroll: isPressing() });
}

const reportSize = (): number => send(0, { type: "screen", width: innerWidth, height: innerHeight });

const sheet = new CSSStyleSheet();
sheet.replaceSync(STYLES);
document.adoptedStyleSheets = [sheet];
listenForMouse();
listenForKeys();
window.addEventListener("resize", reportSize);
socket.addEventListener("open", reportSize);

document.addEventListener("focusin", ({ target }) => {
  const widget = widgetAt(target);
  if (widget && !isApplying) latestFocus = isPressing() ? progress.sent : send(widget.id, { type: "focus" });
});

socket.addEventListener("message", ({ data }: MessageEvent<string>) => {
  isApplying = true;
  try {
    apply(JSON.parse(data) as Frame);
  } finally {
    isApplying = false;
  }
  // The first frame may have placed the windows for a page of another size.
  document.body.classList.toggle("ready", progress.handled > 0);
});

socket.addEventListener("close", ({ code }) => {
  const text =
    code === REPLACED
      ? "The windows are now on another page. Reload this one to bring them back."
      : "The program has ended, or can no longer be reached.";
  document.body.replaceChildren(create("p", "notice", { role: "status" }, text));
});
