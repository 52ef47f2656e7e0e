import { usable } from "../../Drawing/internal/rendering/lifetime.js";
import { Rectangle } from "../../Drawing/Rectangle.js";
import { Size } from "../../Drawing/Size.js";
import { checkRange, INT32_MAX } from "../../internal/runtime/guards.js";
import { fullName } from "../../internal/runtime/symbols.js";
import type { ColumnStyle } from "./ColumnStyle.js";
import { Control } from "./Control.js";
import type { ControlCollection } from "./ControlCollection.js";
import { frameSizeOf, layOut, placeInCell, shownChildren, wantedSize } from "./internal/controls/layout.js";
import { defineProperties, ranged } from "./internal/controls/properties.js";
import { arrange, contentSize, look, traits, type Traits } from "./internal/controls/state.js";
import { assignCells, cellSettingsOf, trackSizes, type Cell } from "./internal/controls/table.js";
import type { Look } from "./internal/desktop/views.js";
import { items } from "./ItemCollection.js";
import { Panel } from "./Panel.js";
import type { RowStyle } from "./RowStyle.js";
import { SizeType } from "./SizeType.js";
import { TableLayoutColumnStyleCollection } from "./TableLayoutColumnStyleCollection.js";
import { TableLayoutControlCollection } from "./TableLayoutControlCollection.js";
import { TableLayoutPanelCellBorderStyle } from "./TableLayoutPanelCellBorderStyle.js";
import { TableLayoutPanelCellPosition } from "./TableLayoutPanelCellPosition.js";
import { TableLayoutPanelGrowStyle } from "./TableLayoutPanelGrowStyle.js";
import { TableLayoutRowStyleCollection } from "./TableLayoutRowStyleCollection.js";

/** By TableLayoutPanelCellBorderStyle. */
const LINE_WIDTHS = [0, 1, 2, 3, 2, 3, 3];

export interface TableLayoutPanel {
  /** The number of columns. */
  ColumnCount: number;
  /** The number of rows. More are added as controls need them. */
  RowCount: number;
  /** The lines between the cells. */
  CellBorderStyle: TableLayoutPanelCellBorderStyle;
  /** Whether a full table adds columns. Otherwise it adds rows. */
  GrowStyle: TableLayoutPanelGrowStyle;
}

/** Puts its controls into the cells of a table. */
export class TableLayoutPanel extends Panel {
  static override [fullName] = "System.Windows.Forms.TableLayoutPanel";

  static {
    const style = {
      CellBorderStyle: TableLayoutPanelCellBorderStyle.None,
      GrowStyle: TableLayoutPanelGrowStyle.AddRows,
    };
    defineProperties(this, { ColumnCount: ranged(0, 0), RowCount: ranged(0, 0), ...style }, layOut);
  }

  /** The children. */
  declare readonly Controls: TableLayoutControlCollection;
  /** How the columns get their widths. One without a style fits its controls. */
  readonly ColumnStyles: TableLayoutColumnStyleCollection = new TableLayoutColumnStyleCollection(this);
  /** How the rows get their heights. */
  readonly RowStyles: TableLayoutRowStyleCollection = new TableLayoutRowStyleCollection(this);

  /** The column that was set for a control, or -1. */
  GetColumn(control: Control): number {
    return this.GetCellPosition(control).Column;
  }

  /** Sets the column of a control. -1 leaves it to the table. */
  SetColumn(control: Control, column: number): void {
    this.SetCellPosition(control, new TableLayoutPanelCellPosition(column, this.GetRow(control)));
  }

  /** The row that was set for a control, or -1. */
  GetRow(control: Control): number {
    return this.GetCellPosition(control).Row;
  }

  /** Sets the row of a control. -1 leaves it to the table. */
  SetRow(control: Control, row: number): void {
    this.SetCellPosition(control, new TableLayoutPanelCellPosition(this.GetColumn(control), row));
  }

  /** The cell that was set for a control. */
  GetCellPosition(control: Control): TableLayoutPanelCellPosition {
    const { column, row } = cellSettingsOf(usable(control, Control, "control"));
    return new TableLayoutPanelCellPosition(column, row);
  }

  /** Sets the cell of a control. */
  SetCellPosition(control: Control, position: TableLayoutPanelCellPosition): void {
    this.#change(control, { column: position.Column, row: position.Row });
  }

  /** How many columns a control covers. */
  GetColumnSpan(control: Control): number {
    return cellSettingsOf(usable(control, Control, "control")).columns;
  }

  /** Has a control cover several columns. */
  SetColumnSpan(control: Control, value: number): void {
    checkRange(value, 1, INT32_MAX, "value");
    this.#change(control, { columns: value });
  }

  /** How many rows a control covers. */
  GetRowSpan(control: Control): number {
    return cellSettingsOf(usable(control, Control, "control")).rows;
  }

  /** Has a control cover several rows. */
  SetRowSpan(control: Control, value: number): void {
    checkRange(value, 1, INT32_MAX, "value");
    this.#change(control, { rows: value });
  }

  /** The cell that a control has got; -1, -1 when it has none. */
  GetPositionFromControl(control: Control | null): TableLayoutPanelCellPosition {
    const { column = -1, row = -1 } = this.#cells().get(control as Control) ?? {};
    return new TableLayoutPanelCellPosition(column, row);
  }

  /** The control that covers a cell, or null. */
  GetControlFromPosition(column: number, row: number): Control | null {
    const covers = (cell: Cell): boolean =>
      column >= cell.column && column < cell.column + cell.columns && row >= cell.row && row < cell.row + cell.rows;
    return [...this.#cells()].find(([, cell]) => covers(cell))?.[0] ?? null;
  }

  /** The widths of the columns. */
  GetColumnWidths(): number[] {
    return this.#sizes(this.#cells(), "Width", this.DisplayRectangle.Width);
  }

  /** The heights of the rows. */
  GetRowHeights(): number[] {
    return this.#sizes(this.#cells(), "Height", this.DisplayRectangle.Height);
  }

  /** Makes the collection that takes a cell with each control. */
  protected override CreateControlsInstance(): ControlCollection {
    return new TableLayoutControlCollection(this);
  }

  override get [traits](): Traits {
    return { ...super[traits], flows: true };
  }

  override [arrange](): void {
    const [[xs, ys], line] = [this.#edges(), this.#lineWidth()];
    for (const [control, { column, row, columns, rows }] of this.#cells())
      placeInCell(
        control,
        Rectangle.FromLTRB(
          (xs[column] ?? 0) + line,
          (ys[row] ?? 0) + line,
          xs[column + columns] ?? 0,
          ys[row + rows] ?? 0,
        ),
      );
  }

  override [contentSize](): Size {
    const total = (side: "Width" | "Height"): number =>
      this.#sizes(this.#cells(), side, null).reduce((sum, size) => sum + size + this.#lineWidth(), this.#lineWidth());
    return Size.Add(Size.Add(new Size(total("Width"), total("Height")), this.Padding.Size), frameSizeOf(this));
  }

  override [look](): Look {
    return { ...(super[look]() as Look & { kind: "panel" }), rules: this.#lineWidth() > 0 ? this.#edges() : [[], []] };
  }

  #change(control: Control, changes: Partial<Cell>): void {
    Object.assign(cellSettingsOf(usable(control, Control, "control")), changes);
    layOut(this);
  }

  #lineWidth(): number {
    return LINE_WIDTHS[this.CellBorderStyle.value] ?? 0;
  }

  #cells(): Map<Control, Cell> {
    // The table is laid out, and asked, also while it is hidden; but a hidden child gives up its cell.
    const controls = shownChildren(this);
    const growsAcross = this.GrowStyle === TableLayoutPanelGrowStyle.AddColumns || this.ColumnCount === 0;
    const needed = growsAcross && this.RowCount > 0 ? Math.ceil(controls.length / this.RowCount) : 1;
    return assignCells(
      controls,
      controls.reduce(
        (most, control) => Math.max(most, cellSettingsOf(control).column + 1),
        Math.max(this.ColumnCount, needed),
      ),
    );
  }

  #sizes(cells: Map<Control, Cell>, side: "Width" | "Height", room: number | null): number[] {
    const [start, span] = side === "Width" ? (["column", "columns"] as const) : (["row", "rows"] as const);
    const styles: readonly (ColumnStyle | RowStyle)[] =
      side === "Width" ? this.ColumnStyles[items] : this.RowStyles[items];
    const count = [...cells.values()].reduce(
      (most, cell) => Math.max(most, cell[start] + cell[span]),
      side === "Width" ? this.ColumnCount : this.RowCount,
    );
    const contents = new Array<number>(count).fill(0);
    for (const [control, cell] of cells)
      if (cell[span] === 1)
        contents[cell[start]] = Math.max(
          contents[cell[start]] ?? 0,
          wantedSize(control)[side] + control.Margin.Size[side],
        );
    const tracks = contents.map((content, i) => {
      const style = styles[i];
      return {
        type: style?.SizeType ?? SizeType.AutoSize,
        amount: !style ? 0 : "Width" in style ? style.Width : style.Height,
        content,
      };
    });
    return trackSizes(tracks, room === null ? null : room - (count + 1) * this.#lineWidth());
  }

  /** Where the line before each column and each row starts, and the last one. */
  #edges(): [xs: number[], ys: number[]] {
    const from = (start: number, sizes: number[]): number[] => {
      let edge = start;
      return [start, ...sizes.map((size) => (edge += size + this.#lineWidth()))];
    };
    return [from(this.Padding.Left, this.GetColumnWidths()), from(this.Padding.Top, this.GetRowHeights())];
  }
}
