// The renderer for each kind of thing, and the styling that all controls share.
import type { ControlView, SceneView } from "../desktop/views.js";
import { button, label, link, toggle } from "./captions.js";
import { group, holderIn, panel, tabs } from "./containers.js";
import { arrange, create, pixels, position, setAttribute, styleText } from "./dom.js";
import { combo, datepicker, dropdown, richtext, spinner, textarea, textbox } from "./fields.js";
import { calendar, progressBar, scrollbar, slider } from "./gauges.js";
import { menus, strip } from "./menus.js";
import { rows } from "./rows.js";
import { childrenOf, focusableOf, images, surfaceOf, type Parts, type ViewOf, type Widget } from "./session.js";
import { form } from "./windows.js";

const RENDERERS: { [Kind in Exclude<SceneView["kind"], "image">]: (id: number) => Parts<ViewOf<Kind>> } = {
  desktop: () => ({ root: document.body.appendChild(create("main")), update: () => undefined }),
  menus,
  form,
  panel,
  group,
  tabs,
  label,
  link,
  button,
  checkbox: () => toggle("checkbox"),
  radio: () => toggle("radio"),
  textbox,
  textarea,
  richtext,
  dropdown,
  combo,
  spinner,
  datepicker,
  calendar,
  progress: progressBar,
  slider,
  scrollbar,
  rows,
  strip,
};

/** By ImageLayout. */
const BACKDROPS = ["0 0 no-repeat", "0 0 repeat", "center no-repeat", "0 0 / 100% 100%", "center / contain no-repeat"];

export function makeParts(id: number, kind: keyof typeof RENDERERS): Parts {
  const parts = RENDERERS[kind](id) as Parts;
  if (kind === "desktop") return parts;
  parts.root.classList.add(kind, ...(kind === "form" || kind === "menus" ? [] : ["control"]));
  parts.root.id = `control-${id}`;
  parts.root.dataset.id = String(id);
  return parts;
}

export function show(widget: Widget, changed: Partial<SceneView>): void {
  const { view, parts } = widget;
  if ("bounds" in view) showCommon(widget, view, changed as Partial<ControlView>);
  parts.update(view, changed);
}

function showCommon(widget: Widget, view: ControlView, changed: Partial<ControlView>): void {
  const [{ root }, surface, focusable] = [widget.parts, surfaceOf(widget), focusableOf(widget)];
  if (changed.bounds) position(root, changed.bounds);
  if (changed.backdrop) {
    const url = images.get(view.backdrop[0]);
    surface.style.background = url ? `url("${url}") ${BACKDROPS[view.backdrop[1]] ?? ""}` : "";
  }
  root.hidden = !view.visible;
  root.style.clipPath = view.outline && `path("${view.outline}")`;
  setAttribute(root, "data-name", view.name);
  setAttribute(root, "title", view.toolTip);
  styleText(surface, view);
  surface.style.cursor = view.cursor;
  surface.dataset.border = String(view.border);
  surface.classList.toggle("disabled", !view.enabled);
  if ("disabled" in focusable) focusable.disabled = !view.enabled;
  else setAttribute(focusable, "aria-disabled", view.enabled ? "" : "true");
  setAttribute(focusable, "aria-label", view.accessibleName);
  setAttribute(focusable, "aria-description", view.error?.[0] ?? view.description);
  setAttribute(focusable, "aria-invalid", view.error ? "true" : "");
  setAttribute(
    focusable,
    "aria-labelledby",
    view.labelledBy && !view.accessibleName ? `control-${view.labelledBy}` : "",
  );
  if (changed.picture) paint(surface, changed.picture);
  showError(widget, view);
}

function paint(surface: HTMLElement, picture: string): void {
  const image =
    surface.querySelector<HTMLImageElement>(":scope > .paint") ?? create("img", "paint", { alt: "", decoding: "sync" });
  image.src = picture;
  if (!image.isConnected) surface.append(image);
}

function showError(widget: Widget, { error, visible }: ControlView): void {
  widget.badge?.remove();
  widget.badge =
    error && visible
      ? create("span", "error", { role: "alert", title: error[0], "aria-label": error[0] }, "!")
      : undefined;
  if (!error || !widget.badge) return;
  Object.assign(widget.badge.style, { left: pixels(error[1]), top: pixels(error[2]) });
  widget.parts.root.after(widget.badge);
}

export function showChildren(widget: Widget): void {
  const children = childrenOf(widget);
  const loose = children.filter((child, i) => {
    child.parent = widget;
    // The first control is on top. Windows are stacked by their own list.
    if (widget.view.kind !== "desktop") child.parts.root.style.zIndex = String(children.length - i);
    const slot = widget.parts.slotFor?.(child.id);
    if (slot) arrange(slot, [child.parts.root]);
    return !slot;
  });
  const surface = surfaceOf(widget);
  if (loose.length === 0 && !surface.querySelector(":scope > .children")) return;
  const holder = holderIn(surface);
  arrange(holder, [
    ...holder.querySelectorAll(":scope > .extent"),
    ...loose.flatMap(({ parts, badge }) => (badge ? [parts.root, badge] : parts.root)),
  ]);
}
