import type { Color } from "../../Drawing/Color.js";
import { DashStyle } from "../../Drawing/Drawing2D/DashStyle.js";
import type { Font } from "../../Drawing/Font.js";
import type { Graphics } from "../../Drawing/Graphics.js";
import { Pen } from "../../Drawing/Pen.js";
import type { Rectangle } from "../../Drawing/Rectangle.js";
import { SolidBrush } from "../../Drawing/SolidBrush.js";
import { SystemColors } from "../../Drawing/SystemColors.js";
import { EventArgs } from "../../EventArgs.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { DrawItemState } from "./DrawItemState.js";

/** An item for the program to draw. */
export class DrawItemEventArgs extends EventArgs {
  static override [fullName] = "System.Windows.Forms.DrawItemEventArgs";

  /** Paints on the control. */
  readonly Graphics: Graphics;
  /** The control's font. */
  readonly Font: Font;
  /** Where the item is. */
  readonly Bounds: Rectangle;
  /** The position of the item. */
  readonly Index: number;
  /** Whether it is selected, and has the focus. */
  readonly State: DrawItemState;
  /** The colour for its text, in this state. */
  readonly ForeColor: Color;
  /** The colour behind it, in this state. */
  readonly BackColor: Color;

  /** Describes the item. */
  constructor(
    graphics: Graphics,
    font: Font,
    rect: Rectangle,
    index: number,
    state: DrawItemState,
    foreColor = SystemColors.WindowText,
    backColor = SystemColors.Window,
  ) {
    super();
    const isSelected = (state & DrawItemState.Selected) !== 0;
    [this.Graphics, this.Font, this.Bounds, this.Index, this.State] = [graphics, font, rect, index, state];
    this.ForeColor = isSelected ? SystemColors.HighlightText : foreColor;
    this.BackColor = isSelected ? SystemColors.Highlight : backColor;
  }

  /** Fills the bounds with `BackColor`. */
  DrawBackground(): void {
    this.Graphics.FillRectangle(new SolidBrush(this.BackColor), this.Bounds);
  }

  /** Draws a dotted line round the item, if it has the focus. */
  DrawFocusRectangle(): void {
    const { X, Y, Width, Height } = this.Bounds;
    const pen = Object.assign(new Pen(this.ForeColor), { DashStyle: DashStyle.Dot });
    if (this.State & DrawItemState.Focus) this.Graphics.DrawRectangle(pen, X, Y, Width - 1, Height - 1);
  }
}
