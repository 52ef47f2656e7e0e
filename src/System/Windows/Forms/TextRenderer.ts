import { Color } from "../../Drawing/Color.js";
import type { Font } from "../../Drawing/Font.js";
import { Graphics } from "../../Drawing/Graphics.js";
import { usable } from "../../Drawing/internal/rendering/lifetime.js";
import type { Point } from "../../Drawing/Point.js";
import { Rectangle } from "../../Drawing/Rectangle.js";
import { Size } from "../../Drawing/Size.js";
import { SolidBrush } from "../../Drawing/SolidBrush.js";
import { StringAlignment } from "../../Drawing/StringAlignment.js";
import { StringFormat } from "../../Drawing/StringFormat.js";
import { StringFormatFlags } from "../../Drawing/StringFormatFlags.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { stockFont } from "./internal/controls/style.js";
import { textSize } from "./internal/controls/text-size.js";
import { withoutMnemonic } from "./internal/controls/text.js";
import { TextFormatFlags } from "./TextFormatFlags.js";

/** Measures and draws text as controls do. */
export abstract class TextRenderer {
  static [fullName] = "System.Windows.Forms.TextRenderer";

  /** The size of a text, with its padding. It is an estimate, and needs no canvas. Only `WordBreak` wraps it to the width. */
  static MeasureText(text: string | null, font: Font | null, proposedSize?: Size, flags?: TextFormatFlags): Size;
  /** The same. The Graphics makes no difference. */
  static MeasureText(
    dc: Graphics,
    text: string | null,
    font: Font | null,
    proposedSize?: Size,
    flags?: TextFormatFlags,
  ): Size;
  static MeasureText(...args: unknown[]): Size {
    const [text, font, size, flags = 0] = args.slice(args[0] instanceof Graphics ? 1 : 0) as [
      string | null,
      Font | null,
      Size?,
      number?,
    ];
    if (!text) return Size.Empty;
    const padding = flags & TextFormatFlags.NoPadding ? 0 : Math.ceil((font ?? stockFont).Height / 2);
    const width = flags & TextFormatFlags.WordBreak && size ? Math.max(1, size.Width - padding) : Infinity;
    return Size.Add(textSize(readable(text, flags), font ?? stockFont, width), new Size(padding, 0));
  }

  /** Draws a text from a point, or in a rectangle, where without flags it is centred. */
  static DrawText(
    dc: Graphics,
    text: string | null,
    font: Font | null,
    where: Point | Rectangle,
    foreColor: Color,
    flags?: TextFormatFlags,
  ): void;
  /** The same, over a colour. */
  static DrawText(
    dc: Graphics,
    text: string | null,
    font: Font | null,
    where: Point | Rectangle,
    foreColor: Color,
    backColor: Color,
    flags?: TextFormatFlags,
  ): void;
  static DrawText(
    dc: Graphics,
    text: string | null,
    font: Font | null,
    where: Point | Rectangle,
    foreColor: Color,
    ...rest: unknown[]
  ): void {
    const { HorizontalCenter, Right, VerticalCenter, Bottom, WordBreak } = TextFormatFlags;
    const backColor = rest[0] instanceof Color ? (rest.shift() as Color) : null;
    const flags =
      (rest[0] as number | undefined) ?? (where instanceof Rectangle ? HorizontalCenter | VerticalCenter : 0);
    const along = (middle: number, far: number): StringAlignment =>
      flags & middle ? StringAlignment.Center : flags & far ? StringAlignment.Far : StringAlignment.Near;
    const format = new StringFormat(flags & WordBreak ? 0 : StringFormatFlags.NoWrap);
    [format.Alignment, format.LineAlignment] = [along(HorizontalCenter, Right), along(VerticalCenter, Bottom)];
    usable(dc, Graphics, "dc");
    if (backColor)
      dc.FillRectangle(
        new SolidBrush(backColor),
        where instanceof Rectangle ? where : new Rectangle(where, TextRenderer.MeasureText(text, font)),
      );
    dc.DrawString(readable(text ?? "", flags), font ?? stockFont, new SolidBrush(foreColor), where, format);
  }
}

const readable = (text: string, flags: number): string =>
  flags & TextFormatFlags.NoPrefix ? text : withoutMnemonic(text);
