// The sizes and places of a grid's rows, columns and headers.
import { Image } from "../../../../Drawing/Image.js";
import type { Point } from "../../../../Drawing/Point.js";
import { Rectangle } from "../../../../Drawing/Rectangle.js";
import type { Size } from "../../../../Drawing/Size.js";
import type { DataGridView } from "../../DataGridView.js";
import { DataGridViewAutoSizeRowsMode } from "../../DataGridViewAutoSizeRowsMode.js";
import type { DataGridViewCell } from "../../DataGridViewCell.js";
import type { DataGridViewColumn } from "../../DataGridViewColumn.js";
import { DataGridViewColumnHeadersHeightSizeMode } from "../../DataGridViewColumnHeadersHeightSizeMode.js";
import type { DataGridViewRow } from "../../DataGridViewRow.js";
import { DataGridViewRowHeadersWidthSizeMode } from "../../DataGridViewRowHeadersWidthSizeMode.js";
import { DataGridViewTriState } from "../../DataGridViewTriState.js";
import { items } from "../../ItemCollection.js";
import { stockFont } from "../controls/style.js";
import { textSize } from "../controls/text-size.js";
import { Offsets } from "../rows/offsets.js";
import { SCROLL_BAR_WIDTH, type Viewport } from "../rows/viewport.js";
import { askedWidth } from "./hooks.js";
import { formatCell } from "./values.js";

const [CELL_ROOM, HEADER_ROOM, LINE_ROOM] = [12, 22, 9];
/** Fitting looks at no more rows than this. Those beyond keep their own heights. */
const MOST_MEASURED = 1000;
/** Bits of the modes that fit a column: to its header, to its cells, and to the grid's width. */
const [BY_HEADER, BY_CELLS, FILL] = [2, 4 | 8, 16];

export class Geometry {
  readonly #owner: DataGridView;
  readonly #viewport: Viewport;
  #columns: Offsets | null = null;
  #rows: Offsets | null = null;

  constructor(owner: DataGridView, viewport: Viewport) {
    [this.#owner, this.#viewport] = [owner, viewport];
  }

  forget(): void {
    this.#columns = this.#rows = null;
    this.#owner.Invalidate();
  }

  contentChanged(): void {
    if (this.#fitsRows()) this.#rows = null;
    this.#columns = null;
    this.#owner.Invalidate();
  }

  get headerHeight(): number {
    const {
      ColumnHeadersVisible,
      ColumnHeadersHeightSizeMode,
      ColumnHeadersHeight,
      ColumnHeadersDefaultCellStyle,
      Font,
    } = this.#owner;
    const isFitted = ColumnHeadersHeightSizeMode === DataGridViewColumnHeadersHeightSizeMode.AutoSize;
    return !ColumnHeadersVisible
      ? 0
      : isFitted
        ? (ColumnHeadersDefaultCellStyle.Font ?? Font).Height + LINE_ROOM - 1
        : ColumnHeadersHeight;
  }

  get headerWidth(): number {
    const { RowHeadersVisible, RowHeadersWidthSizeMode, RowHeadersWidth } = this.#owner;
    const isFitted = RowHeadersWidthSizeMode.value > DataGridViewRowHeadersWidthSizeMode.DisableResizing.value;
    return !RowHeadersVisible ? 0 : isFitted ? this.fittedHeaderWidth() : RowHeadersWidth;
  }

  get rows(): Offsets {
    const [rows, fits] = [this.#owner.Rows[items], this.#fitsRows()];
    return (this.#rows ??= new Offsets(rows.length, (i) => {
      const row = rows[i] as DataGridViewRow;
      return !row.Visible ? 0 : fits && i < MOST_MEASURED ? fittedHeight(row) : row.Height;
    }));
  }

  get columns(): Offsets {
    return (this.#columns ??= this.#measureColumns());
  }

  fittedHeaderWidth(): number {
    return HEADER_ROOM + widest(this.#owner.Rows[items].slice(0, MOST_MEASURED).map((row) => row.HeaderCell));
  }

  /** `mode` is a DataGridViewAutoSizeColumnMode's number. */
  fittedWidth(column: DataGridViewColumn, mode: number): number {
    const cells =
      mode & BY_CELLS
        ? this.#owner.Rows[items].slice(0, MOST_MEASURED).map((row) => row.Cells.get_Item(column.Index))
        : [];
    const header =
      mode & BY_HEADER
        ? textSize(column.HeaderText, column.HeaderCell.InheritedStyle.Font ?? stockFont).Width + HEADER_ROOM
        : 0;
    return Math.max(column.MinimumWidth, header, widest(cells) + CELL_ROOM);
  }

  /** Where a cell is in the content. -1 stands for a header. */
  boundsOf(column: number, row: number): Rectangle {
    const [x, width] =
      column < 0
        ? [0, this.headerWidth]
        : [this.headerWidth + this.columns.startOf(column), this.columns.sizeOf(column)];
    const [y, height] =
      row < 0
        ? [this.#viewport.y, this.headerHeight]
        : [this.headerHeight + this.rows.startOf(row), this.rows.sizeOf(row)];
    return new Rectangle(x, y, width, height);
  }

  /** The column and the row at a point of the client area, with -1 for a header; or null. */
  hit(point: Point): [column: number, row: number] | null {
    const { X, Y } = this.#viewport.toContent(point);
    const [isInRowHeader, isInColumnHeader] = [X < this.headerWidth, point.Y < this.headerHeight];
    const column = isInRowHeader ? -1 : this.columns.indexAt(X - this.headerWidth);
    const row = isInColumnHeader ? -1 : this.rows.indexAt(Y - this.headerHeight);
    return (column < 0 && !isInRowHeader) || (row < 0 && !isInColumnHeader) ? null : [column, row];
  }

  rowsInView(): number[] {
    return this.rows.between(...this.#viewport.span(this.rows.total + this.headerHeight));
  }

  #fitsRows(): boolean {
    return this.#owner.AutoSizeRowsMode !== DataGridViewAutoSizeRowsMode.None;
  }

  #measureColumns(): Offsets {
    const { Columns, AutoSizeColumnsMode, ClientSize } = this.#owner;
    const modeOf = (column: DataGridViewColumn): number =>
      column.Visible ? column.AutoSizeMode.value || AutoSizeColumnsMode.value : 0;
    const widths = Columns[items].map((column) => {
      const mode = modeOf(column);
      return mode === 0 || mode === FILL
        ? 0
        : mode & (BY_HEADER | BY_CELLS)
          ? this.fittedWidth(column, mode)
          : column[askedWidth];
    });
    const fillers = Columns[items].filter((column) => modeOf(column) === FILL);
    const scrolls = fillers.length > 0 && this.rows.total + this.headerHeight > ClientSize.Height;
    let room = widths.reduce(
      (rest, width) => rest - width,
      ClientSize.Width - this.headerWidth - (scrolls ? SCROLL_BAR_WIDTH : 0),
    );
    let weight = fillers.reduce((sum, { FillWeight }) => sum + FillWeight, 0);
    for (const { Index, FillWeight, MinimumWidth } of fillers) {
      const width = (widths[Index] = Math.max(MinimumWidth, Math.floor((room * FillWeight) / (weight || 1))));
      [room, weight] = [room - width, weight - FillWeight];
    }
    return new Offsets(widths.length, (i) => widths[i] ?? 0);
  }
}

function contentSizeOf(cell: DataGridViewCell, width = Infinity): Size {
  const { shown, style } = formatCell(cell);
  if (shown instanceof Image) return shown.Size;
  return textSize(
    typeof shown === "string" ? shown : "W",
    style.Font ?? stockFont,
    style.WrapMode === DataGridViewTriState.True ? width : Infinity,
  );
}

const widest = (cells: readonly DataGridViewCell[]): number =>
  cells.reduce((most, cell) => Math.max(most, contentSizeOf(cell).Width), 0);

export function fittedHeight(row: DataGridViewRow): number {
  const widthFor = (cell: DataGridViewCell): number =>
    Math.max(1, (cell.OwningColumn?.[askedWidth] ?? Infinity) - CELL_ROOM);
  return (
    LINE_ROOM + row.Cells[items].reduce((most, cell) => Math.max(most, contentSizeOf(cell, widthFor(cell)).Height), 0)
  );
}
