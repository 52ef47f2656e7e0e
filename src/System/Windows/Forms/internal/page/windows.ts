// The frame of a window: its title bar, its menu bar, and the edges by which it is resized.
import { create, pixels, setAttribute } from "./dom.js";
import { menuBar } from "./menus.js";
import { send, sendChange, type Parts } from "./session.js";

/** The smallest width and height that dragging gives, and how much of a window must stay on the page. */
const LEAST = 60;

export function windowParts(id: number): Parts {
  const caption = create("span", "", { id: `caption-${id}` });
  const close = create(
    "button",
    "",
    { "aria-label": "Close window", tabindex: "-1" },
    document.createTextNode("\u00d7"),
  );
  const title = create("div", "title", {}, caption, close);
  const menu = menuBar(id);
  const client = create("div", "client", { tabindex: "-1" });
  const grips = ["e", "w", "s", "se"].map((edge) => create("div", `grip ${edge}`, { "data-edge": edge }));
  const root = create("section", "", {}, title, menu.root, client, ...grips);

  close.addEventListener("click", () => send(id, { type: "close" }));
  root.addEventListener("pointerdown", () => root.classList.contains("active") || send(id, { type: "activate" }), true);
  makeDraggable(id, root, caption, "");
  for (const grip of grips) makeDraggable(id, root, grip, grip.dataset.edge ?? "");

  return {
    root,
    surface: client,
    focusable: client,
    update(view, changed) {
      const [border, titleHeight, menuHeight] = view.frame ?? [0, 0, 0];
      const [, , width, height] = view.bounds ?? [0, 0, 0, 0];
      if (typeof view.cascade === "number") {
        root.style.left = `max(0px, round(50vw - ${width / 2 - view.cascade}px, 1px))`;
        root.style.top = `max(0px, round(45vh - ${height / 2 - view.cascade}px, 1px))`;
      } else if ("cascade" in changed)
        [root.style.left, root.style.top] = [pixels(view.bounds?.[0] ?? 0), pixels(view.bounds?.[1] ?? 0)];
      // The title bar takes in the border above it, which looks lighter than a frame all round.
      root.style.padding = `${titleHeight > 0 ? 0 : border}px ${border}px ${border}px`;
      title.style.height = pixels(titleHeight + border);
      title.hidden = titleHeight === 0;
      menu.root.style.height = pixels(menuHeight);
      menu.root.hidden = menuHeight === 0;
      if (changed.menu) menu.show(changed.menu);
      caption.textContent = view.text ?? "";
      close.hidden = !view.closable;
      for (const grip of grips) grip.hidden = !view.resizable;
      root.inert = view.blocked === true || !view.enabled;
      root.setAttribute("role", view.isAlert ? "alertdialog" : "dialog");
      root.setAttribute("aria-labelledby", caption.id);
      setAttribute(root, "aria-modal", view.modal ? "true" : "");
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
      Object.assign(frame.style, { left: pixels(x), top: pixels(y), width: pixels(width), height: pixels(height) });
      sendChange(id, { type: "place", x, y, width, height });
    };
    down.preventDefault();
    handle.setPointerCapture(down.pointerId);
    handle.onpointermove = drag;
    handle.onlostpointercapture = () => (handle.onpointermove = null);
  });
}
