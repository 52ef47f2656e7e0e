// Lists, trees and grids. Only the rows that the program sends exist, inside a box of the size that all would have.
import { FULL_WIDTH, type CellView, type RowView } from "../desktop/views.js";
import { connectScroll } from "./containers.js";
import { align, arrange, create, imageOf, pixels, position, setAttribute, styleText } from "./dom.js";
import type { Parts, ViewOf } from "./session.js";

const ROW_ROLES = { listbox: "option", tree: "treeitem", grid: "row" };
const MIDDLE_LEFT = 16;

export function rows(id: number): Parts<ViewOf<"rows">> {
  const content = create("div", "content");
  const scroller = create("div", "scroller", { tabindex: "-1" }, content);
  const scrollTo = connectScroll(id, scroller);
  /** By index, with the view that each was made from. A row keeps its element, so that a double click is one. */
  const shown = new Map<number, { readonly element: HTMLElement; json: string }>();

  function elementFor(row: RowView, role: ViewOf<"rows">["role"]): HTMLElement {
    const known = shown.get(row.index) ?? { element: create("div", "row", { id: `row-${id}-${row.index}` }), json: "" };
    const json = JSON.stringify(row) + role;
    if (known.json !== json) showRow(known.element, row, role);
    shown.set(row.index, Object.assign(known, { json }));
    return known.element;
  }

  return {
    root: create("div", "", {}, scroller),
    focusable: scroller,
    update(view, changed) {
      const wanted = view.header ? [view.header, ...view.rows] : view.rows;
      const current = view.rows.find((row) => row.current);
      scroller.setAttribute("role", view.role);
      setAttribute(scroller, "aria-multiselectable", view.multiple ? "true" : "");
      setAttribute(scroller, "aria-rowcount", view.role === "grid" ? `${view.count + 1}` : "");
      setAttribute(scroller, "aria-activedescendant", current && `row-${id}-${current.index}`);
      content.style.setProperty("--line", view.lineColor || "transparent");
      Object.assign(content.style, { width: pixels(view.extent[0]), height: pixels(view.extent[1]) });
      arrange(
        content,
        wanted.map((row) => elementFor(row, view.role)),
      );
      for (const [index, { element }] of shown) if (element.parentNode !== content) shown.delete(index);
      scrollTo(changed.scroll);
    },
  };
}

function showRow(element: HTMLElement, row: RowView, role: ViewOf<"rows">["role"]): void {
  position(element, row.bounds);
  if (row.bounds[2] === FULL_WIDTH) element.style.width = "100%";
  element.style.paddingLeft = pixels(row.indent ?? 0);
  element.className = ["row", row.index < 0 && "head", row.current && "current"].filter(Boolean).join(" ");
  element.setAttribute("role", ROW_ROLES[role]);
  element.setAttribute("aria-selected", String(row.selected));
  setAttribute(
    element,
    role === "grid" ? "aria-rowindex" : "aria-posinset",
    role === "tree" ? "" : `${row.index + (role === "grid" ? 2 : 1)}`,
  );
  setAttribute(element, "aria-level", row.level === undefined ? "" : `${row.level + 1}`);
  setAttribute(element, "aria-expanded", row.expanded?.toString());
  setAttribute(element, "aria-checked", role === "grid" ? "" : CHECKS[row.cells[0]?.checked ?? -1]);
  element.replaceChildren(
    ...row.cells.map((cell) => cellElement(cell, role !== "grid" ? "" : row.index < 0 ? "columnheader" : "gridcell")),
  );
}

const CHECKS = ["false", "true", "mixed"];

function cellElement(cell: CellView, role: string): HTMLElement {
  const classes = ["cell", cell.style, cell.selected && "selected", cell.current && "current", cell.wraps && "wraps"];
  const element = create("div", classes.filter(Boolean).join(" "));
  if (cell.checked !== undefined)
    element.append(
      create(
        "span",
        `mark state-${cell.checked}`,
        role ? { role: "checkbox", "aria-checked": CHECKS[cell.checked] ?? "" } : {},
      ),
    );
  element.append(...imageOf(cell.image), create("span", "text", {}, cell.text));
  setAttribute(element, "role", role);
  setAttribute(element, "title", cell.toolTip);
  setAttribute(element, "aria-sort", cell.sort);
  setAttribute(element, "aria-selected", role === "gridcell" ? String(cell.selected === true) : "");
  styleText(element, cell);
  if (cell.style !== "stacked") align(element, cell.align ?? MIDDLE_LEFT);
  if (cell.width !== undefined) element.style.flex = `0 0 ${cell.width}px`;
  return element;
}
