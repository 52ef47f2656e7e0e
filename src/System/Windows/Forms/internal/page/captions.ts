// Labels, links, buttons, check boxes and radio buttons.
import type { Caption, ControlView, Looks } from "../desktop/views.js";
import { align, cellOf, create, imageOf, pixels, POSITIONS, setAttribute, setCaption } from "./dom.js";
import { whenHandled, type Parts, type ViewOf } from "./session.js";

const INDETERMINATE = 2;
/** By TextImageRelation, whose values are bits. */
const DIRECTIONS: Partial<Record<number, string>> = { 1: "column", 2: "column-reverse", 4: "row", 8: "row-reverse" };
/** By LinkBehavior. */
const UNDERLINES = ["always", "always", "hover", "never"];

/** Puts a caption and its image into `root`, and returns it with the function that shows them. */
function captioned(
  root: HTMLElement,
): [caption: HTMLElement, show: (view: Caption, changed: Partial<Caption>) => void] {
  const [caption, picture] = [create("span", "caption"), create("span", "icon")];
  root.append(picture, caption);
  return [
    caption,
    (view, changed) => {
      if ("text" in changed || "mnemonic" in changed) setCaption(caption, view.text, view.mnemonic);
      if ("image" in changed) picture.replaceChildren(...imageOf(view.image));
      const [left, top, right, bottom] = view.padding;
      const direction = view.image ? DIRECTIONS[view.relation] : undefined;
      caption.style.margin = [top, right, bottom, left].map(pixels).join(" ");
      caption.classList.toggle("nowrap", !view.wraps);
      picture.hidden = view.image === 0;
      picture.classList.toggle("overlay", !direction);
      root.style.flexDirection = direction ?? "";
      align(picture, view.imageAlign);
      align(root, view.align);
    },
  ];
}

export function label(): Parts<ViewOf<"label">> {
  const root = create("div");
  return { root, update: captioned(root)[1] };
}

/** A link has no address on the page: its click goes to the program. */
export function link(): Parts<ViewOf<"link">> {
  const root = create("div", "", { tabindex: "-1" });
  const [caption, showCaption] = captioned(root);
  return {
    root,
    update(view, changed) {
      showCaption(view, changed);
      root.dataset.underline = UNDERLINES[view.underline];
      if (!("text" in changed || "links" in changed || "current" in changed)) return;
      let end = 0;
      const pieces = view.links.flatMap(([start, length, color], i) => {
        const anchor = create(
          "a",
          i === view.current ? "current" : "",
          { role: "link", "data-part": `${i}` },
          view.text.slice(start, start + length),
        );
        const before = view.text.slice(end, start);
        [anchor.style.color, end] = [color, start + length];
        return [before, anchor];
      });
      caption.replaceChildren(...pieces, view.text.slice(end));
    },
  };
}

export function button(): Parts<ViewOf<"button">> {
  const root = create("button");
  const [, showCaption] = captioned(root);
  return {
    root,
    update(view, changed) {
      showCaption(view, changed);
      root.classList.toggle("default", view.isDefault);
      root.classList.toggle("flat", view.flat !== null);
      root.style.border = view.flat?.border ?? "";
      root.style.setProperty("--hover", view.flat?.hover ?? "");
      root.style.setProperty("--down", view.flat?.down ?? "");
      setAttribute(root, "aria-pressed", view.pressed === null ? "" : String(view.pressed));
    },
  };
}

export function toggle<Kind extends "checkbox" | "radio">(type: Kind): Parts<ViewOf<Kind>> {
  const box = create("input", "", { type });
  const root = create("div", "", {}, box);
  const [caption, showCaption] = captioned(root);
  let state = 0;
  const showState = (): void => {
    [box.checked, box.indeterminate] = [state === 1, state === INDETERMINATE];
  };
  // The box has changed by itself, and the program may not agree.
  box.addEventListener("click", () => {
    setTimeout(whenHandled, 0, showState);
  });
  return {
    root,
    focusable: box,
    update(view: ControlView & Looks["checkbox"], changed: Partial<Looks["checkbox"]>) {
      showCaption(view, changed);
      placeMark(root, box, view.checkAlign);
      caption.id = `${root.id}-caption`;
      if (!view.accessibleName) box.setAttribute("aria-labelledby", caption.id);
      state = view.checked;
      if ("checked" in changed) showState();
    },
  };
}

/** In the middle column the mark goes above or below the text; in the others, beside it. */
function placeMark(root: HTMLElement, box: HTMLElement, alignment: number): void {
  const [row, column] = cellOf(alignment);
  root.style.flexDirection = column === 1 ? "column" : "";
  box.style.order = (column === 1 ? row : column) === 2 ? "1" : "";
  box.style.alignSelf = POSITIONS[column === 1 ? 1 : row] ?? "";
  box.style.margin = ["0 3px 0 0", "0", "0 0 0 3px"][column] ?? "";
}
