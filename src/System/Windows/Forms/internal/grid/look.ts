// A grid's rows as the page shows them.
import { fire } from "../../../../ComponentModel/internal/events/events.js";
import { cssColor, type Color } from "../../../../Drawing/Color.js";
import { ContentAlignment } from "../../../../Drawing/ContentAlignment.js";
import type { Graphics } from "../../../../Drawing/Graphics.js";
import { Rectangle } from "../../../../Drawing/Rectangle.js";
import { SystemColors } from "../../../../Drawing/SystemColors.js";
import { textOf } from "../../../../internal/composite-format/text-of.js";
import type { DataGridView } from "../../DataGridView.js";
import type { DataGridViewCell } from "../../DataGridViewCell.js";
import { DataGridViewCellBorderStyle } from "../../DataGridViewCellBorderStyle.js";
import { DataGridViewCellPaintingEventArgs } from "../../DataGridViewCellPaintingEventArgs.js";
import type { DataGridViewCellStyle } from "../../DataGridViewCellStyle.js";
import { DataGridViewTriState } from "../../DataGridViewTriState.js";
import { items } from "../../ItemCollection.js";
import { textStyle } from "../controls/appearance.js";
import type { CellView, Look, RowView } from "../desktop/views.js";
import { cellLook, editedBy, grid } from "./hooks.js";
import { formatCell } from "./values.js";

const HEADER_ALIGNMENT = ContentAlignment.MiddleLeft.value;

/** The colours of a cell in its present state. */
export function colorsOf(cell: DataGridViewCell, style: DataGridViewCellStyle): [fore: Color, back: Color] {
  const or = (color: Color, usual: Color): Color => (color.IsEmpty ? usual : color);
  return cell.Selected
    ? [or(style.SelectionForeColor, SystemColors.HighlightText), or(style.SelectionBackColor, SystemColors.Highlight)]
    : [or(style.ForeColor, SystemColors.ControlText), or(style.BackColor, SystemColors.Window)];
}

function cellView(cell: DataGridViewCell, width: number): CellView {
  const { shown, style } = formatCell(cell);
  const own = cell[cellLook](cell.IsInEditMode && cell[editedBy] === "check" ? cell.EditedFormattedValue : shown);
  return {
    toolTip: cell.ErrorText || cell.ToolTipText,
    ...own,
    text: own.text + (cell.ErrorText ? " \u26a0" : ""),
    width,
    align: style.Alignment.value || own.align,
    wraps: style.WrapMode === DataGridViewTriState.True,
    selected: cell.Selected,
    current: cell === cell.DataGridView?.CurrentCell,
    ...textStyle(style.Font === cell.DataGridView?.Font ? null : style.Font, ...colorsOf(cell, style)),
  };
}

function headerView(owner: DataGridView, cell: DataGridViewCell, text: string, width: number): CellView {
  const { Font, ForeColor, BackColor, Alignment } = cell.InheritedStyle;
  // As in Windows, the theme goes before the colours of the headers' style.
  const colors = owner.EnableHeadersVisualStyles ? [SystemColors.ControlText] : [ForeColor, BackColor];
  return { text, width, style: "header", align: Alignment.value || HEADER_ALIGNMENT, ...textStyle(Font, ...colors) };
}

export function gridLook(owner: DataGridView): Look {
  const { geometry, viewport, sorted } = owner[grid];
  const { columns, rows, headerWidth, headerHeight } = geometry;
  const [shown, width] = [owner.Columns[items].filter((column) => column.Visible), headerWidth + columns.total];
  const withHeader = (header: () => CellView, cells: CellView[]): CellView[] =>
    headerWidth > 0 ? [header(), ...cells] : cells;
  const headings = shown.map((column) => ({
    ...headerView(owner, column.HeaderCell, column.HeaderText, column.Width),
    toolTip: column.ToolTipText,
    sort:
      sorted?.column !== column ? undefined : sorted.isDescending ? ("descending" as const) : ("ascending" as const),
  }));
  const rowViews = geometry.rowsInView().map((index): RowView => {
    const row = owner.Rows.get_Item(index);
    const current = row === owner.CurrentRow;
    const marker = row.ErrorText ? "\u26a0" : row.IsNewRow ? "*" : current ? "\u25b8" : "";
    const header = (): CellView => ({
      ...headerView(owner, row.HeaderCell, textOf(row.HeaderCell.Value) || marker, headerWidth),
      toolTip: row.ErrorText,
    });
    const cells = withHeader(
      header,
      shown.map((column) => cellView(row.Cells.get_Item(column.Index), column.Width)),
    );
    return {
      index,
      bounds: [0, headerHeight + rows.startOf(index), width, rows.sizeOf(index)],
      cells,
      selected: row.Selected,
      current,
    };
  });
  const corner = (): CellView => ({ text: "", width: headerWidth, style: "header" });
  const header = {
    index: -1,
    bounds: [0, 0, width, headerHeight],
    cells: withHeader(corner, headings),
    selected: false,
    current: false,
  } as const;
  return {
    kind: "rows",
    role: "grid",
    multiple: owner.MultiSelect,
    count: owner.RowCount,
    extent: [width, headerHeight + rows.total],
    scroll: [viewport.x, viewport.y],
    header: headerHeight > 0 && shown.length > 0 ? header : null,
    rows: rowViews,
    lineColor: owner.CellBorderStyle === DataGridViewCellBorderStyle.None ? "" : cssColor(owner.GridColor),
  };
}

/** Raises CellPainting for the cells in view. What a handler leaves unpainted, the page shows as usual. */
export function paintCells(owner: DataGridView, graphics: Graphics): void {
  const { geometry } = owner[grid];
  const columns = owner.Columns[items].filter((column) => column.Visible);
  const offer = (cell: DataGridViewCell, column: number, row: number): void => {
    const bounds = owner.GetCellDisplayRectangle(column, row, false);
    if (bounds.IntersectsWith(owner.ClientRectangle))
      fire(owner, "CellPainting", new DataGridViewCellPaintingEventArgs(cell, graphics, bounds));
  };
  const saved = graphics.Save();
  graphics.ExcludeClip(new Rectangle(0, 0, owner.Width, geometry.headerHeight));
  for (const row of geometry.rowsInView()) {
    offer(owner.Rows.get_Item(row).HeaderCell, -1, row);
    for (const { Index } of columns) offer(owner.get_Item(Index, row), Index, row);
  }
  graphics.Restore(saved);
  for (const { HeaderCell, Index } of columns) offer(HeaderCell, Index, -1);
}
