import type { Color } from "../../Drawing/Color.js";
import { DashStyle } from "../../Drawing/Drawing2D/DashStyle.js";
import type { Graphics } from "../../Drawing/Graphics.js";
import { boxOf } from "../../Drawing/internal/geometry/arguments.js";
import { Pen } from "../../Drawing/Pen.js";
import { Pens } from "../../Drawing/Pens.js";
import { Point } from "../../Drawing/Point.js";
import type { Rectangle } from "../../Drawing/Rectangle.js";
import { SystemBrushes } from "../../Drawing/SystemBrushes.js";
import { SystemColors } from "../../Drawing/SystemColors.js";
import { SystemPens } from "../../Drawing/SystemPens.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { Border3DStyle } from "./Border3DStyle.js";
import { ButtonBorderStyle } from "./ButtonBorderStyle.js";
import { ButtonState } from "./ButtonState.js";

/** Draws the parts of controls in the classic style. */
export abstract class ControlPaint {
  static [fullName] = "System.Windows.Forms.ControlPaint";

  /** Draws a line just inside a rectangle. */
  static DrawBorder(graphics: Graphics, bounds: Rectangle, color: Color, style: ButtonBorderStyle): void {
    const { None, Dotted, Dashed } = ButtonBorderStyle;
    const pen = Object.assign(new Pen(color), {
      DashStyle: style === Dotted ? DashStyle.Dot : style === Dashed ? DashStyle.Dash : DashStyle.Solid,
    });
    if (style !== None) graphics.DrawRectangle(pen, bounds.X, bounds.Y, bounds.Width - 1, bounds.Height - 1);
  }

  /** Draws a dotted line just inside a rectangle. */
  static DrawFocusRectangle(
    graphics: Graphics,
    rectangle: Rectangle,
    foreColor = SystemColors.ControlText,
    _backColor?: Color,
  ): void {
    ControlPaint.DrawBorder(graphics, rectangle, foreColor, ButtonBorderStyle.Dotted);
  }

  /** Draws an edge that is raised for the raised styles, and else sunken. */
  static DrawBorder3D(graphics: Graphics, rectangle: Rectangle, style?: Border3DStyle): void;
  /** The same, from coordinates. */
  static DrawBorder3D(
    graphics: Graphics,
    x: number,
    y: number,
    width: number,
    height: number,
    style?: Border3DStyle,
  ): void;
  static DrawBorder3D(graphics: Graphics, ...rest: unknown[]): void {
    const style = rest.at(-1) instanceof Border3DStyle ? (rest.pop() as Border3DStyle) : Border3DStyle.Etched;
    const [x, y, width, height] = boxOf(rest);
    const [near, far] = style.ToString().startsWith("Raised")
      ? [Pens.White, SystemPens.ControlDark]
      : [SystemPens.ControlDark, Pens.White];
    const [bottomLeft, topRight] = [new Point(x, y + height - 1), new Point(x + width - 1, y)];
    graphics.DrawLines(near, [bottomLeft, new Point(x, y), topRight]);
    graphics.DrawLines(far, [bottomLeft, new Point(topRight.X, bottomLeft.Y), topRight]);
  }

  /** Draws the face of a button. */
  static DrawButton(graphics: Graphics, rectangle: Rectangle, state: ButtonState): void;
  /** The same, from coordinates. */
  static DrawButton(graphics: Graphics, x: number, y: number, width: number, height: number, state: ButtonState): void;
  static DrawButton(graphics: Graphics, ...rest: unknown[]): void {
    const isDown = (rest.pop() as number) & (ButtonState.Pushed | ButtonState.Checked);
    graphics.FillRectangle(SystemBrushes.Control, ...boxOf(rest));
    ControlPaint.DrawBorder3D(graphics, ...boxOf(rest), isDown ? Border3DStyle.Sunken : Border3DStyle.Raised);
  }
}
