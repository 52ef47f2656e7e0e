import { ContentAlignment } from "../../Drawing/ContentAlignment.js";
import type { Graphics } from "../../Drawing/Graphics.js";
import { Rectangle } from "../../Drawing/Rectangle.js";
import { SolidBrush } from "../../Drawing/SolidBrush.js";
import { StringAlignment } from "../../Drawing/StringAlignment.js";
import { StringFormat } from "../../Drawing/StringFormat.js";
import { SystemColors } from "../../Drawing/SystemColors.js";
import { Enum } from "../../Enum.js";
import { EventArgs } from "../../EventArgs.js";
import { fullName } from "../../internal/runtime/symbols.js";
import type { DataGridViewCell } from "./DataGridViewCell.js";
import type { DataGridViewCellStyle } from "./DataGridViewCellStyle.js";
import { DataGridViewPaintParts } from "./DataGridViewPaintParts.js";
import { stockFont } from "./internal/controls/style.js";
import { colorsOf } from "./internal/grid/look.js";
import { formatCell } from "./internal/grid/values.js";

const TEXT_INSET = 2;

/** A cell for the program to paint over. */
export class DataGridViewCellPaintingEventArgs extends EventArgs {
  static override [fullName] = "System.Windows.Forms.DataGridViewCellPaintingEventArgs";

  /** Paints on the grid. */
  readonly Graphics: Graphics;
  /** Where the cell is. */
  readonly CellBounds: Rectangle;
  /** The same as `CellBounds`. */
  readonly ClipBounds: Rectangle;
  /** Its column, or -1 for a row header. */
  readonly ColumnIndex: number;
  /** Its row, or -1 for a column header. */
  readonly RowIndex: number;
  /** Its value. */
  readonly Value: unknown;
  /** Its value as it is shown. */
  readonly FormattedValue: unknown;
  /** Its style. */
  readonly CellStyle: DataGridViewCellStyle;
  /** Stored, with no effect: the usual look of the cell lies below whatever is painted. */
  Handled = false;

  readonly #cell: DataGridViewCell;

  /** Describes a cell. .NET's constructor takes each part by itself. */
  constructor(cell: DataGridViewCell, graphics: Graphics, cellBounds: Rectangle) {
    super();
    const { shown, style } = formatCell(cell);
    [this.#cell, this.Graphics, this.CellBounds, this.ClipBounds] = [cell, graphics, cellBounds, cellBounds.copy()];
    [this.ColumnIndex, this.RowIndex, this.Value, this.CellStyle] = [
      cell.ColumnIndex,
      cell.RowIndex,
      cell.Value,
      style,
    ];
    this.FormattedValue = this.RowIndex < 0 ? cell.OwningColumn?.HeaderText : shown;
  }

  /** Fills the cell with its back colour, within its lines. */
  PaintBackground(_clipBounds: Rectangle, cellsPaintSelectionBackground: boolean): void {
    const { X, Y, Width, Height } = this.CellBounds;
    const plain = this.CellStyle.BackColor.IsEmpty ? SystemColors.Window : this.CellStyle.BackColor;
    const color = cellsPaintSelectionBackground && this.RowIndex >= 0 ? colorsOf(this.#cell, this.CellStyle)[1] : plain;
    this.Graphics.FillRectangle(new SolidBrush(color), X, Y, Width - 1, Height - 1);
  }

  /** Draws the cell's text. */
  PaintContent(_clipBounds: Rectangle): void {
    const bit = Math.log2(this.CellStyle.Alignment.value || ContentAlignment.MiddleLeft.value);
    const format = Object.assign(new StringFormat(), {
      Alignment: Enum.ToObject(StringAlignment, bit & 3),
      LineAlignment: Enum.ToObject(StringAlignment, bit >> 2),
    });
    const brush = new SolidBrush(
      this.RowIndex < 0 ? SystemColors.ControlText : colorsOf(this.#cell, this.CellStyle)[0],
    );
    if (typeof this.FormattedValue === "string")
      this.Graphics.DrawString(
        this.FormattedValue,
        this.CellStyle.Font ?? stockFont,
        brush,
        Rectangle.Inflate(this.CellBounds, -TEXT_INSET, 0),
        format,
      );
  }

  /** Paints the background, the text or both. */
  Paint(clipBounds: Rectangle, paintParts: DataGridViewPaintParts): void {
    if (paintParts & DataGridViewPaintParts.Background)
      this.PaintBackground(clipBounds, (paintParts & DataGridViewPaintParts.SelectionBackground) !== 0);
    if (paintParts & DataGridViewPaintParts.ContentForeground) this.PaintContent(clipBounds);
  }
}
