// Panels, group boxes and tab controls.
import type { Bounds, Looks, Pair } from "../desktop/views.js";
import { create, imageOf, position, setAttribute, setCaption } from "./dom.js";
import { sendChange, type Parts, type ViewOf } from "./session.js";

/** The element that holds the children of a control. */
export function holderIn(surface: HTMLElement): HTMLElement {
  return surface.querySelector<HTMLElement>(":scope > .children") ?? surface.appendChild(create("div", "children"));
}

/** Reports the scrolling of an element, and returns the function that scrolls it as the program says. */
export function connectScroll(id: number, scroller: HTMLElement): (to: Pair | undefined) => void {
  let known = "0,0";
  const report = (): void => {
    const [x, y] = [Math.round(scroller.scrollLeft), Math.round(scroller.scrollTop)];
    if (known !== `${x},${y}`) sendChange(id, { type: "scroll", x, y });
    known = `${x},${y}`;
  };
  scroller.addEventListener("scroll", report);
  scroller.addEventListener("mousedown", report);
  return (to) => {
    // The element may not be on the page yet.
    if (to)
      queueMicrotask(() => {
        known = to.join();
        scroller.scrollTo(...to);
        if (scroller.clientHeight > 0) report();
      });
  };
}

/** Returns the function that gives a client area its scroll bars. */
export function scrolling(
  id: number,
  surface: HTMLElement,
): (view: Looks["panel"], changed: Partial<Looks["panel"]>) => void {
  const spacer = create("div", "extent");
  let scrollTo: ReturnType<typeof connectScroll> | undefined;
  return ({ extent }, changed) => {
    if (!extent && !scrollTo) return;
    const holder = holderIn(surface);
    holder.classList.toggle("scroller", extent !== null);
    position(spacer, [0, 0, ...(extent ?? [0, 0])]);
    if (!spacer.isConnected) holder.prepend(spacer);
    (scrollTo ??= connectScroll(id, holder))(changed.scroll);
  };
}

export function panel(id: number): Parts<ViewOf<"panel">> {
  const root = create("div", "", { tabindex: "-1" });
  const showScrolling = scrolling(id, root);
  return {
    root,
    update(view, changed) {
      setAttribute(root, "role", view.role);
      if (changed.rules) drawRules(root, ...changed.rules);
      showScrolling(view, changed);
    },
  };
}

function drawRules(root: HTMLElement, xs: readonly number[], ys: readonly number[]): void {
  const [left = 0, top = 0, right = 0, bottom = 0] = [xs[0], ys[0], xs.at(-1), ys.at(-1)];
  const lines = [
    ...xs.map((x): Bounds => [x, top, 1, bottom - top + 1]),
    ...ys.map((y): Bounds => [left, y, right - left, 1]),
  ];
  for (const old of root.querySelectorAll(":scope > .rule")) old.remove();
  for (const bounds of lines) position(root.appendChild(create("div", "rule")), bounds);
}

export function group(id: number): Parts<ViewOf<"group">> {
  const legend = create("legend", "", { id: `caption-${id}` });
  const root = create("div", "", { role: "group" }, create("fieldset", "outline", { role: "presentation" }, legend));
  return {
    root,
    update({ text, accessibleName }) {
      setCaption(legend, text, true);
      legend.classList.toggle("empty", text === "");
      if (!accessibleName) root.setAttribute("aria-labelledby", legend.id);
    },
  };
}

export function tabs(id: number): Parts<ViewOf<"tabs">> {
  const [frame, list] = [create("div", "frame"), create("div", "tablist", { role: "tablist", tabindex: "-1" })];
  return {
    root: create("div", "", {}, frame, list),
    focusable: list,
    update(view) {
      position(frame, view.frame);
      list.dataset.side = String(view.side);
      list.setAttribute("aria-activedescendant", `tab-${id}-${view.selected}`);
      view.tabs.forEach(({ text, bounds, image, toolTip }, i) => {
        const tab = (list.children[i] ??
          list.appendChild(
            create("div", "tab", { role: "tab", id: `tab-${id}-${i}`, "data-part": `${i}` }),
          )) as HTMLElement;
        tab.replaceChildren(...imageOf(image), text);
        tab.setAttribute("aria-selected", String(i === view.selected));
        setAttribute(tab, "title", toolTip);
        position(tab, bounds);
      });
      while (list.children.length > view.tabs.length) list.lastChild?.remove();
    },
  };
}
