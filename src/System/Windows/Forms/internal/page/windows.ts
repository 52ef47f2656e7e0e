// The frame of a window: its title bar, its menu bar, and the edges by which it is resized.
import type { WindowCommand } from "../desktop/views.js";
import { scrolling } from "./containers.js";
import { create, imageOf, pixels, position, setAttribute } from "./dom.js";
import { showItems } from "./menus.js";
import { send, sendChange, type Parts, type ViewOf } from "./session.js";

/** The smallest width and height that dragging gives, and how much of a window must stay on the page. */
const LEAST = 60;

const COMMANDS: Record<WindowCommand, readonly [label: string, glyph: string]> = {
  minimize: ["Minimize window", "\u2013"],
  maximize: ["Maximize window", "\u25a1"],
  restore: ["Restore window", "\u2750"],
  close: ["Close window", "\u00d7"],
};

export function form(id: number): Parts<ViewOf<"form">> {
  const [icon, caption, buttons] = [
    create("div", "icon"),
    create("span", "", { id: `caption-${id}` }),
    create("div", "buttons"),
  ];
  const title = create("div", "title", {}, icon, caption, buttons);
  const menu = create("div", "bar", { role: "menubar" });
  const client = create("div", "client", { tabindex: "-1" });
  const grips = ["e", "w", "s", "se"].map((edge) => create("div", `grip ${edge}`, { "data-edge": edge }));
  const root = create("section", "", {}, title, menu, client, ...grips);
  const showScrolling = scrolling(id, client);

  function commandButton(command: WindowCommand): HTMLElement {
    const [label, glyph] = COMMANDS[command];
    const element = create("button", command, { "aria-label": label, tabindex: "-1" }, glyph);
    element.addEventListener("click", () => send(id, { type: "window", command }));
    return element;
  }

  title.addEventListener("pointerdown", () => send(id, { type: "activate" }));
  caption.addEventListener("dblclick", () => buttons.querySelector<HTMLElement>(".maximize, .restore")?.click());
  makeDraggable(id, root, caption, "");
  for (const grip of grips) makeDraggable(id, root, grip, grip.dataset.edge ?? "");

  return {
    root,
    surface: client,
    focusable: client,
    update(view, changed) {
      const [border, titleHeight, menuHeight] = view.frame;
      // The title bar takes in the border above it, which looks lighter than a frame all round.
      root.style.padding = `${titleHeight > 0 ? 0 : border}px ${border}px ${border}px`;
      root.style.opacity = String(view.opacity);
      root.classList.toggle("active", view.isActive);
      title.style.height = pixels(titleHeight + border);
      title.hidden = titleHeight === 0;
      menu.style.height = pixels(menuHeight);
      menu.hidden = menuHeight === 0;
      showItems(menu, view.menu);
      caption.textContent = view.text;
      if ("icon" in changed) icon.replaceChildren(...imageOf(view.icon));
      if (changed.buttons) buttons.replaceChildren(...view.buttons.map(commandButton));
      for (const grip of grips) grip.hidden = !view.resizable;
      root.inert = view.blocked || !view.enabled;
      root.setAttribute("role", view.role);
      root.setAttribute("aria-labelledby", caption.id);
      setAttribute(root, "aria-modal", view.modal ? "true" : "");
      showScrolling(view, changed);
    },
  };
}

/** `edges` are the compass letters of the edges that the handle moves. With none, it moves the whole window. */
function makeDraggable(id: number, frame: HTMLElement, handle: HTMLElement, edges: string): void {
  handle.addEventListener("pointerdown", (down) => {
    const { offsetLeft, offsetTop, offsetWidth, offsetHeight } = frame;
    const drag = (move: PointerEvent): void => {
      const [dx, dy] = [Math.round(move.pageX - down.pageX), Math.round(move.pageY - down.pageY)];
      let [x, y, width, height] = [offsetLeft, offsetTop, offsetWidth, offsetHeight];
      if (edges === "") [x, y] = [Math.max(LEAST - width, x + dx), Math.max(0, y + dy)];
      if (edges.includes("e")) width = Math.max(LEAST, width + dx);
      if (edges.includes("s")) height = Math.max(LEAST, height + dy);
      if (edges === "w") {
        width = Math.max(LEAST, width - dx);
        x += offsetWidth - width;
      }
      position(frame, [x, y, width, height]);
      sendChange(id, { type: "place", x, y, width, height });
    };
    down.preventDefault();
    handle.setPointerCapture(down.pointerId);
    handle.onpointermove = drag;
    send(id, { type: "drag", isOver: false });
    handle.onlostpointercapture = () => {
      handle.onpointermove = null;
      send(id, { type: "drag", isOver: true });
    };
  });
}
