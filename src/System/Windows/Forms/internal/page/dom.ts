import type { Bounds, ImageId, TextStyle } from "../desktop/views.js";
import { images } from "./session.js";

export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className = "",
  attributes: Record<string, string> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  element.className = className;
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children);
  return element;
}

/** An empty value removes the attribute. */
export function setAttribute(element: Element, name: string, value: string | undefined): void {
  if (value) element.setAttribute(name, value);
  else element.removeAttribute(name);
}

/** Shows a text in which `&` may mark an access key, and `&&` stand for an ampersand. */
export function setCaption(element: HTMLElement, text = "", hasMnemonic = false): void {
  const parts = hasMnemonic ? text.split(/&(.)/su) : [text];
  element.replaceChildren(...parts.map((part, i) => (i % 2 === 0 || part === "&" ? part : create("u", "", {}, part))));
}

export const pixels = (length: number): string => `${length}px`;

/** Makes these the children, moving as few as it can, since a moved element loses the focus. */
export function arrange(parent: Element, children: readonly Element[]): void {
  const wanted = new Set(children);
  for (const child of [...parent.children]) if (!wanted.has(child)) child.remove();
  children.forEach((child, i) => {
    if (parent.children[i] !== child) parent.insertBefore(child, parent.children[i] ?? null);
  });
}

export const POSITIONS = ["start", "center", "end"];
/** By HorizontalAlignment. */
export const TEXT_ALIGNS = ["left", "right", "center"];

/** A ContentAlignment has four bits for each row, of which three are the columns. */
export function cellOf(alignment: number): [row: number, column: number] {
  const bit = Math.log2(alignment);
  return [bit >> 2, bit & 3];
}

/** Aligns the content of a flex box. */
export function align({ style }: HTMLElement, alignment: number): void {
  const [row, column] = cellOf(alignment);
  style.alignItems = POSITIONS[row] ?? "";
  style.justifyContent = style.textAlign = POSITIONS[column] ?? "";
}

export function position({ style }: HTMLElement, bounds: Bounds): void {
  const [left, top, width, height] = bounds.map(pixels);
  Object.assign(style, { left, top, width, height });
}

export function styleText({ style }: HTMLElement, { font, decoration, foreColor, backColor }: TextStyle): void {
  Object.assign(style, {
    font: font ?? "",
    textDecoration: decoration ?? "",
    color: foreColor ?? "",
    backgroundColor: backColor ?? "",
  });
}

/** No element for no image. */
export function imageOf(id: ImageId | undefined): HTMLImageElement[] {
  const src = images.get(id ?? 0);
  return src ? [create("img", "", { src, alt: "", draggable: "false" })] : [];
}

/** Calls `action` when the mouse goes down on an element, and again and again while it is held. */
export function repeatWhileHeld(element: HTMLElement, action: () => void): void {
  const [FIRST_DELAY, DELAY] = [400, 60];
  let timer = 0;
  const fire = (delay: number): void => {
    action();
    timer = setTimeout(fire, delay, DELAY);
  };
  // After the document's listener, so that the control has the focus first.
  element.addEventListener("mousedown", () => (timer = setTimeout(fire, 0, FIRST_DELAY)));
  element.addEventListener("click", ({ detail }) => {
    if (detail === 0) action();
  });
  for (const type of ["mouseup", "mouseleave"])
    element.addEventListener(type, () => {
      setTimeout(() => {
        clearTimeout(timer);
      });
    });
}
