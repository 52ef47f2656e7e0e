// The elements for each kind of control, and the styling that all kinds share.
import type { Kind, View } from "../desktop/protocol.js";
import { arrange, create, pixels, setAttribute, setCaption } from "./dom.js";
import { comboBox, listBox, spinner, textBox } from "./fields.js";
import { childrenOf, focusableOf, send, surfaceOf, type Parts, type Widget } from "./session.js";
import { windowParts } from "./windows.js";

const INDETERMINATE = 2;
const POSITIONS = ["start", "center", "end"];

/** A ContentAlignment has four bits for each row, of which three are the columns. */
function cellOf(alignment: number): [row: number, column: number] {
  const bit = Math.log2(alignment);
  return [bit >> 2, bit & 3];
}

function captioned(root: HTMLElement, caption: HTMLElement): Parts {
  return {
    root,
    update(view, changed) {
      if ("text" in changed || "mnemonic" in changed) setCaption(caption, view.text, view.mnemonic);
      const [left, top, right, bottom] = view.padding ?? [0, 0, 0, 0];
      if (view.kind !== "group") caption.style.margin = [top, right, bottom, left].map(pixels).join(" ");
    },
  };
}

function withCaption(root: HTMLElement): Parts {
  return captioned(root, root.appendChild(create("span", "caption")));
}

function button(id: number): Parts {
  const root = create("button");
  root.addEventListener("click", () => send(id, { type: "press" }));
  return withCaption(root);
}

function toggle(id: number, type: "checkbox" | "radio"): Parts {
  const box = create("input", "", { type });
  const parts = withCaption(create("label", "", {}, box));
  box.addEventListener("click", () => send(id, { type: "press" }));
  return {
    ...parts,
    focusable: box,
    update(view, changed) {
      parts.update(view, changed);
      if (changed.checkAlign) placeMark(parts.root, box, changed.checkAlign);
      if (changed.checked === undefined) return;
      box.checked = changed.checked === 1;
      box.indeterminate = changed.checked === INDETERMINATE;
    },
  };
}

/** In the middle column the mark goes above or below the text; in the others, beside it. */
function placeMark(root: HTMLElement, box: HTMLElement, alignment: number): void {
  const [row, column] = cellOf(alignment);
  root.style.flexDirection = column === 1 ? "column" : "";
  box.style.order = (column === 1 ? row : column) === 2 ? "1" : "";
  box.style.alignSelf = POSITIONS[column === 1 ? 1 : row] ?? "";
  box.style.margin = ["0 4px 0 0", "0", "0 0 0 4px"][column] ?? "";
}

function group(id: number): Parts {
  const legend = create("legend", "", { id: `caption-${id}` });
  const outline = create("fieldset", "outline", { role: "presentation" }, legend);
  const parts = captioned(create("div", "", { role: "group" }, outline), legend);
  return {
    ...parts,
    update(view, changed) {
      parts.update(view, changed);
      legend.hidden = view.text === "";
      if (!view.accessibleName) parts.root.setAttribute("aria-labelledby", legend.id);
    },
  };
}

function progress(): Parts {
  const root = create("progress");
  return {
    root,
    update({ range: [min, value, max] = [0, 0, 1] }) {
      root.max = max - min || 1;
      root.value = value - min;
    },
  };
}

function panel(role?: string): Parts {
  const root = create("div", "", role ? { role } : {});
  return {
    root,
    update({ scrolls, tabStop }) {
      root.style.overflow = scrolls ? "auto" : "";
      setAttribute(root, "tabindex", tabStop ? "0" : "");
    },
  };
}

const MAKERS: Record<Exclude<Kind, "desktop">, (id: number) => Parts> = {
  form: windowParts,
  panel: () => panel(),
  picture: () => panel("img"),
  group,
  label: () => withCaption(create("div")),
  button,
  checkbox: (id) => toggle(id, "checkbox"),
  radio: (id) => toggle(id, "radio"),
  textbox: (id) => textBox(id, false),
  textarea: (id) => textBox(id, true),
  list: (id) => listBox(id, false),
  dropdown: (id) => listBox(id, true),
  combo: comboBox,
  spinner,
  progress,
};

export function makeParts(id: number, kind: Kind): Parts {
  if (kind === "desktop") return { root: document.body.appendChild(create("main")), update: () => undefined };
  const parts = MAKERS[kind](id);
  parts.root.classList.add(kind, ...(kind === "form" ? [] : ["control"]));
  parts.root.id = `control-${id}`;
  parts.root.dataset.id = String(id);
  return parts;
}

export function show(widget: Widget, changed: Partial<View>): void {
  const { view, parts } = widget;
  if (view.kind === "desktop") return;
  const [root, surface, focusable] = [parts.root, surfaceOf(widget), focusableOf(widget)];
  if (changed.bounds) {
    const [left, top, width, height] = changed.bounds.map(pixels);
    Object.assign(root.style, { left, top, width, height });
  }
  root.hidden = !view.visible;
  setAttribute(root, "data-name", view.name);
  Object.assign(surface.style, {
    font: view.font,
    color: view.foreColor,
    backgroundColor: view.backColor,
    textDecoration: view.decoration,
    cursor: view.cursor,
  });
  if (view.align !== undefined) align(surface, view.align);
  for (const style of [0, 1, 2]) surface.classList.toggle(`border-${style}`, view.border === style);
  surface.classList.toggle("disabled", !view.enabled);
  surface.classList.toggle("nowrap", view.wraps === false && !parts.field);
  surface.classList.toggle("flat", view.isFlat === true);
  surface.classList.toggle("default", view.isDefault === true);
  if ("disabled" in focusable) focusable.disabled = !view.enabled;
  setAttribute(focusable, "aria-label", view.accessibleName);
  setAttribute(
    focusable,
    "aria-labelledby",
    view.labelledBy && !view.accessibleName ? `control-${view.labelledBy}` : "",
  );
  if (changed.picture) paint(surface, changed.picture);
  parts.update(view, changed);
}

function align({ style }: HTMLElement, alignment: number): void {
  const [row, column] = cellOf(alignment);
  style.alignItems = POSITIONS[row] ?? "";
  style.justifyContent = style.textAlign = POSITIONS[column] ?? "";
}

function paint(surface: HTMLElement, picture: string): void {
  const image =
    surface.querySelector<HTMLImageElement>(":scope > .paint") ?? create("img", "paint", { alt: "", decoding: "sync" });
  image.src = picture;
  if (!image.isConnected) surface.prepend(image);
}

export function showChildren(widget: Widget): void {
  const [surface, children] = [surfaceOf(widget), childrenOf(widget)];
  const holder =
    surface.querySelector(":scope > .children") ??
    (children.length > 0 ? surface.appendChild(create("div", "children")) : null);
  children.forEach((child, i) => {
    child.parent = widget;
    // The first control is on top. Windows are stacked by their own list.
    if (widget.view.kind !== "desktop") child.parts.root.style.zIndex = String(children.length - i);
    if (child.view.kind === "radio") setAttribute(focusableOf(child), "name", `group-${widget.id}`);
  });
  if (holder)
    arrange(
      holder,
      children.map(({ parts }) => parts.root),
    );
}
