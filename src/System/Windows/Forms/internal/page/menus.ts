// Menu bars, tool strips, status bars and the menus that open from them. The program says which are open.
import { ARROW_PART, type ItemView, type Scenery } from "../desktop/views.js";
import { arrange, create, imageOf, pixels, setAttribute, setCaption, styleText, TEXT_ALIGNS } from "./dom.js";
import { widgets, type Parts, type ViewOf } from "./session.js";

/** Shows items in a box, keeping the element of each position. `first` is the part number of the first. */
export function showItems(box: HTMLElement, items: readonly ItemView[], first = 0): void {
  items.forEach((item, i) => {
    const element = (box.children[i] ?? box.appendChild(create("div"))) as HTMLElement;
    const json = JSON.stringify([item, first]);
    if (shownItems.get(element) !== json) showItem(element, item, first + i);
    shownItems.set(element, json);
  });
  while (box.children.length > items.length) box.lastChild?.remove();
}

const shownItems = new WeakMap<HTMLElement, string>();

function showItem(element: HTMLElement, item: ItemView, part: number): void {
  const { role, highlighted, springs, atEnd, framed, stacked, checked, enabled } = item;
  const flags = Object.entries({ highlighted, springs, atEnd, framed, stacked, checked, disabled: !enabled });
  element.className = ["item", `as-${role}`, ...flags.flatMap(([name, isOn]) => (isOn ? name : []))].join(" ");
  element.dataset.part = String(part);
  element.style.width = item.width === undefined ? "" : pixels(item.width);
  element.style.justifyContent = TEXT_ALIGNS[item.textAlign ?? -1] ?? "";
  styleText(element, item);
  setAttribute(
    element,
    "role",
    role === "label" || role === "host" ? "" : role === "menuitem" && checked ? "menuitemcheckbox" : role,
  );
  setAttribute(element, "data-name", item.name);
  setAttribute(element, "data-control", item.control?.toString());
  setAttribute(element, "title", item.toolTip);
  setAttribute(element, role === "button" ? "aria-pressed" : "aria-checked", checked ? "true" : "");
  setAttribute(element, "aria-disabled", enabled ? "" : "true");
  setAttribute(element, "aria-haspopup", item.menu && "menu");
  setAttribute(element, "aria-expanded", item.menu && String(item.expanded === true));
  setAttribute(element, "aria-label", item.showsText === false ? item.text || item.toolTip : "");
  if (role === "host") {
    arrange(element, [widgets.get(item.control ?? 0)?.parts.root ?? []].flat());
    return;
  }
  const [caption, icons] = [create("span", "caption"), imageOf(item.image)];
  const hidden = { "aria-hidden": "true" };
  if (item.showsText !== false && role !== "separator") setCaption(caption, item.text, role !== "label");
  for (const icon of icons) if (item.imageSize) icon.width = icon.height = item.imageSize;
  element.replaceChildren(...icons, caption);
  if (item.shortcut) element.append(create("span", "shortcut", hidden, item.shortcut));
  if (item.menu)
    element.append(
      create("span", "arrow", { ...hidden, "data-part": `${item.menu === "split" ? part + ARROW_PART : part}` }),
    );
}

export function strip(): Parts<ViewOf<"strip">> {
  const bar = create("div", "bar");
  const root = create("div", "", {}, bar);
  return {
    root,
    focusable: bar,
    slotFor: (child) => bar.querySelector(`:scope > [data-control="${child}"]`),
    update({ role, items, isVertical }) {
      bar.setAttribute("role", role);
      bar.classList.toggle("vertical", isVertical);
      showItems(bar, items);
    },
  };
}

export function menus(): Parts<ViewOf<"menus">> {
  const root = document.body.appendChild(create("div"));
  return {
    root,
    update({ anchor, levels }) {
      let first = 0;
      levels.forEach((items, depth) => {
        const menu = (root.children[depth] ??
          root.appendChild(create("div", "menu", { role: "menu", tabindex: "-1" }))) as HTMLElement;
        showItems(menu, items, first);
        first += items.length;
      });
      while (root.children.length > levels.length) root.lastChild?.remove();
      // The bar may be changing in the same frame.
      queueMicrotask(() => {
        placeMenus([...root.children] as HTMLElement[], anchor);
      });
    },
  };
}

function placeMenus(open: readonly HTMLElement[], anchor: Scenery["menus"]["anchor"]): void {
  open.forEach((menu, depth) => {
    const parent =
      depth > 0
        ? open[depth - 1]?.querySelector(".highlighted")
        : "bar" in anchor
          ? barItem(anchor.bar, anchor.part)
          : null;
    const [x, y] = "at" in anchor ? anchor.at : [0, 0];
    const { left, top, right, bottom } = parent?.getBoundingClientRect() ?? new DOMRect(x - scrollX, y - scrollY);
    const [start, end] = depth > 0 ? [right, top] : [left, bottom];
    const { offsetWidth, offsetHeight } = menu;
    menu.style.left = pixels(
      Math.max(0, start + offsetWidth <= innerWidth ? start : (depth > 0 ? left : innerWidth) - offsetWidth),
    );
    menu.style.top = pixels(Math.max(0, Math.min(end, innerHeight - offsetHeight)));
  });
}

const barItem = (id: number, part: number): Element | null | undefined =>
  widgets.get(id)?.parts.root.querySelector(`:scope > .bar > [data-part="${part}"]`);
