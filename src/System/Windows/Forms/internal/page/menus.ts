// A window's menu bar. Which menu is open is the page's own affair; the program hears of each item that is chosen.
import type { MenuView } from "../desktop/protocol.js";
import { create, setAttribute, setCaption } from "./dom.js";
import { send } from "./session.js";

export function menuBar(id: number): { readonly root: HTMLElement; show(items: readonly MenuView[]): void } {
  const root = create("div", "menubar", { role: "menubar" });
  let items: readonly MenuView[] = [];
  /** The positions that lead to the open menu. */
  let open: number[] = [];
  let focusBefore: Element | null = null;

  const buttonAt = (path: number[]): HTMLElement | null => root.querySelector(`[data-path="${path.join()}"]`);

  function render(): void {
    const focused = root.contains(document.activeElement) ? pathOf(document.activeElement) : null;
    root.replaceChildren(...entries(items, []));
    if (focused) buttonAt(focused)?.focus();
  }

  function entries(list: readonly MenuView[], above: number[]): HTMLElement[] {
    return list.flatMap((item, index) =>
      !item.visible ? [] : item.text === "-" ? create("hr") : entry(item, [...above, index]),
    );
  }

  function entry(item: MenuView, path: number[]): HTMLElement {
    const caption = create("span");
    const role = item.checked ? "menuitemcheckbox" : "menuitem";
    const button = create("button", "", { role, tabindex: "-1", "data-path": path.join() }, caption);
    const isOpen = item.items.length > 0 && path.every((index, depth) => open[depth] === index);
    setCaption(caption, item.text, true);
    if (item.shortcutText)
      button.append(create("span", "", { "aria-hidden": "true" }, document.createTextNode(item.shortcutText)));
    button.disabled = !item.enabled;
    setAttribute(button, "aria-checked", item.checked ? "true" : "");
    setAttribute(button, "aria-haspopup", item.items.length > 0 ? "menu" : "");
    setAttribute(button, "aria-expanded", item.items.length > 0 ? String(isOpen) : "");
    button.addEventListener("click", () => {
      choose(path, item.items.length > 0 && !isOpen, item.items.length === 0);
    });
    const submenu = isOpen ? [create("div", "menu", { role: "menu" }, ...entries(item.items, path))] : [];
    return create("div", "entry", { role: "none" }, button, ...submenu);
  }

  function choose(path: number[], opens: boolean, isCommand: boolean): void {
    if (opens || isCommand) send(id, { type: "menu", path });
    if (!root.contains(document.activeElement)) focusBefore = document.activeElement;
    open = opens ? path : [];
    render();
    const first = opens ? buttonAt(path)?.parentElement?.querySelector(".menu button:enabled") : focusBefore;
    if (first instanceof HTMLElement) first.focus();
  }

  root.addEventListener("mousedown", (event) => {
    event.preventDefault(); // The focus stays in the form until a menu opens.
  });
  document.addEventListener("pointerdown", ({ target }) => {
    if (open.length > 0 && !root.contains(target as Node)) choose([], false, false);
  });
  root.addEventListener("keydown", (event) => {
    const path = pathOf(event.target);
    const current = event.target as HTMLElement;
    const siblings = [
      ...(current.closest("[role=menu], [role=menubar]")?.querySelectorAll<HTMLElement>(":scope > .entry > :enabled") ??
        []),
    ];
    const tops = [...root.querySelectorAll<HTMLElement>(":scope > .entry > :enabled")];
    const step = (list: HTMLElement[], from: HTMLElement | null, by: number): HTMLElement | undefined =>
      list.at((list.indexOf(from as HTMLElement) + by) % list.length);
    event.stopPropagation();
    if (event.key === "Enter" || event.key === " ") return;
    event.preventDefault();
    if (event.key === "Escape" || event.key === "Tab") choose([], false, false);
    else if (event.key === "ArrowDown" || event.key === "ArrowUp")
      step(siblings, current, event.key === "ArrowDown" ? 1 : -1)?.focus();
    else if (event.key === "ArrowRight" && current.hasAttribute("aria-haspopup")) current.click();
    else if (event.key === "ArrowRight" || event.key === "ArrowLeft")
      step(tops, buttonAt(path.slice(0, 1)), event.key === "ArrowRight" ? 1 : -1)?.click();
    else withAccessKey(siblings, event.key)?.click();
  });

  return {
    root,
    show(latest) {
      items = latest;
      render();
    },
  };
}

const pathOf = (element: EventTarget | null): number[] =>
  (element as HTMLElement).dataset.path?.split(",").map(Number) ?? [];

export function withAccessKey(buttons: Iterable<HTMLElement>, key: string): HTMLElement | undefined {
  return [...buttons].find((button) => button.querySelector("u")?.textContent.toUpperCase() === key.toUpperCase());
}
