import { ArgumentException } from "../ArgumentException.js";
import { checkEnum } from "../Enum.js";
import { ICloneable } from "../ICloneable.js";
import { checkNotNull, checkRange } from "../internal/runtime/guards.js";
import { combineHashes, hashSingle } from "../internal/runtime/hashing.js";
import { fullName, inspect } from "../internal/runtime/symbols.js";
import { implement } from "../internal/types/declarations.js";
import { Single } from "../Single.js";
import { DrawingResource } from "./DrawingResource.js";
import { FontFamily } from "./FontFamily.js";
import { FontStyle } from "./FontStyle.js";
import type { Graphics } from "./Graphics.js";
import { GraphicsUnit } from "./GraphicsUnit.js";
import { float } from "./internal/geometry/numbers.js";
import { pixelsPer, SCREEN_DPI } from "./internal/rendering/units.js";

/** The distance between lines, in ems. It is Arial's, and is used for every family, so that layout is the same everywhere. */
export const LINE_SPACING = 1.15;

const ALL_STYLES = 15;
const DEFAULT_CHARSET = 1;

/** A typeface at a size and in a style. It is immutable. */
export class Font extends DrawingResource {
  static override [fullName] = "System.Drawing.Font";

  static {
    implement(this, ICloneable);
  }

  /** The typeface. */
  readonly FontFamily: FontFamily;
  /** The size of an em, in `Unit`. */
  readonly Size: number;
  /** The style. */
  readonly Style: FontStyle;
  /** The unit of `Size`: points, unless another was given. */
  readonly Unit: GraphicsUnit;
  /** What designer code passed for the character set. It has no effect. */
  readonly GdiCharSet: number;

  /**
   * A font of a family and a size.
   * @throws {@link ArgumentException} when the size is not positive.
   */
  constructor(
    family: string | FontFamily,
    emSize: number,
    style?: FontStyle,
    unit?: GraphicsUnit,
    gdiCharSet?: number,
    gdiVerticalFont?: boolean,
  );
  /** A regular font whose size is in the given unit. */
  constructor(family: string | FontFamily, emSize: number, unit: GraphicsUnit);
  /** Another font in a new style. */
  constructor(prototype: Font, newStyle: FontStyle);
  constructor(
    first: string | FontFamily | Font,
    second: number,
    third: FontStyle | GraphicsUnit = 0,
    fourth = GraphicsUnit.Point,
    gdiCharSet = DEFAULT_CHARSET,
  ) {
    super();
    const [family, size, style, unit] =
      first instanceof Font
        ? [first.FontFamily, first.Size, second, first.Unit]
        : third instanceof GraphicsUnit
          ? [first, second, FontStyle.Regular, third]
          : [first, second, third, fourth];
    this.FontFamily = family instanceof FontFamily ? family : new FontFamily(family);
    this.Size = float(size, "emSize");
    if (!(this.Size > 0 && this.Size < Infinity))
      throw new ArgumentException(`The size of a font is ${size}, but must be positive.`, "emSize");
    checkRange(style, 0, ALL_STYLES, "style");
    checkEnum(unit, GraphicsUnit, "unit");
    if (unit === GraphicsUnit.Display)
      throw new ArgumentException("The size of a font cannot be in Display units.", "unit");
    this.Style = style;
    this.Unit = unit;
    this.GdiCharSet = gdiCharSet;
    Object.freeze(this);
  }

  /** The name of the family. */
  get Name(): string {
    return this.FontFamily.Name;
  }

  /** The size of an em, in points. */
  get SizeInPoints(): number {
    return Math.fround((this.Size * pixelsPer(this.Unit, SCREEN_DPI) * 72) / SCREEN_DPI);
  }

  /** Whether the style has `Bold`. */
  get Bold(): boolean {
    return (this.Style & FontStyle.Bold) !== 0;
  }

  /** Whether the style has `Italic`. */
  get Italic(): boolean {
    return (this.Style & FontStyle.Italic) !== 0;
  }

  /** Whether the style has `Underline`. */
  get Underline(): boolean {
    return (this.Style & FontStyle.Underline) !== 0;
  }

  /** Whether the style has `Strikeout`. */
  get Strikeout(): boolean {
    return (this.Style & FontStyle.Strikeout) !== 0;
  }

  /** The distance between lines on the screen, in whole pixels. */
  get Height(): number {
    return Math.ceil(this.GetHeight());
  }

  /** The distance between lines, in pixels at a resolution. The default is the screen's, 96. */
  GetHeight(dpi?: number): number;
  /** The distance between lines, in the page units of a Graphics. */
  GetHeight(graphics: Graphics): number;
  GetHeight(where: number | Graphics = SCREEN_DPI): number {
    checkNotNull(where, "graphics");
    return Math.fround(
      LINE_SPACING * (typeof where === "number" ? this.Size * pixelsPer(this.Unit, where) : where[emSizeOf](this)),
    );
  }

  /** An equal font, which is not disposed with this one. */
  Clone(): Font {
    return new Font(this.FontFamily, this.Size, this.Style, this.Unit, this.GdiCharSet);
  }

  /** Whether `obj` is a font of the same family, size, unit and style. */
  override Equals(obj: unknown): boolean {
    return (
      obj instanceof Font &&
      obj.Name === this.Name &&
      obj.Size === this.Size &&
      obj.Unit === this.Unit &&
      obj.Style === this.Style
    );
  }

  /** A hash code that equal fonts share. */
  override GetHashCode(): number {
    return combineHashes(this.FontFamily.GetHashCode(), hashSingle(this.Size) + this.Style);
  }

  /** The name, size and unit. */
  override ToString(): string {
    const size = Single.ToString(this.Size);
    return `[Font: Name=${this.Name}, Size=${size}, Units=${this.Unit.value}, GdiCharSet=${this.GdiCharSet}, GdiVerticalFont=False]`;
  }

  [inspect](): string {
    return this.ToString();
  }
}

/** The method of Graphics that gives the size of a font's em in world units. */
export const emSizeOf = Symbol("emSizeOf");

export const isMonospaced = ({ Name }: Font): boolean => /courier|consol|mono|fixed|terminal/i.test(Name);

/** The font as CSS and the canvas spell it, with stand-ins for a family that is not installed. */
export function cssFont(font: Font, pixels: number): string {
  const { Name, Bold, Italic } = font;
  const similar = isMonospaced(font)
    ? '"Courier New", "Liberation Mono", "DejaVu Sans Mono", monospace'
    : /times|georgia|garamond|cambria|palatino|(?<!sans )serif/i.test(Name)
      ? '"Times New Roman", "Liberation Serif", "DejaVu Serif", serif'
      : 'Arial, "Liberation Sans", "DejaVu Sans", sans-serif';
  const name = Name.replace(/[^\p{L}\p{N} _.-]/gu, "");
  return `${Italic ? "italic " : ""}${Bold ? "bold " : ""}${pixels}px "${name}", ${similar}`;
}
