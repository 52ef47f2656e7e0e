import { ArgumentException } from "../ArgumentException.js";
import { Enum } from "../Enum.js";
import { IEquatable } from "../IEquatable.js";
import { describe } from "../internal/runtime/describe.js";
import { checkRange, checkString, INT32_MIN, wrongType } from "../internal/runtime/guards.js";
import { hasMethodGroups } from "../internal/runtime/method-groups.js";
import { fullName, inspect } from "../internal/runtime/symbols.js";
import { implement } from "../internal/types/declarations.js";
import { ValueType } from "../ValueType.js";
import { palette } from "./internal/colors/palette.js";
import { NAMED_COLORS, SYSTEM_COLORS } from "./internal/colors/values.generated.js";
import "./internal/colors/values.generated.js"; // Keeps the declarations of the named colours in reach of users' compilers.
import { KnownColor } from "./KnownColor.js";

let byUpperCaseName: Map<string, [name: string, argb: number]> | undefined;

function knownColor(name: string): [name: string, argb: number] | undefined {
  byUpperCaseName ??= new Map(
    Object.entries({ ...NAMED_COLORS, ...SYSTEM_COLORS }).map((entry) => [entry[0].toUpperCase(), entry]),
  );
  // Beyond ASCII, some letters change case to ones of a name, as the dotless i does.
  return /^[a-z]+$/i.test(name) ? byUpperCaseName.get(name.toUpperCase()) : undefined;
}

/**
 * A colour, with its opacity. It is immutable. As in .NET, a named colour does not equal the same colour made from
 * numbers: compare `ToArgb()` for that.
 *
 * @example
 * ```ts
 * import { Color } from "tscorlib/System/Drawing";
 *
 * console.log(`${Color.FromArgb(128, Color.Teal)}`); // Color [A=128, R=0, G=128, B=128]
 * ```
 */
export class Color extends ValueType {
  static override [fullName] = "System.Drawing.Color";

  static {
    implement(this, IEquatable);
  }

  static {
    hasMethodGroups(this);
  }

  /** Null for the empty colour, and for a name that is not known. */
  private argb: number | null = null;
  private name: string | null = null;

  /** No colour at all, as `new Color()` gives too. Setting a control's colour to it brings back the default. */
  static readonly Empty: Color = new Color();

  /** From 32 bits, `0xAARRGGBB`. */
  static FromArgb(argb: number): Color;
  /** Another colour, with an opacity from 0 to 255. */
  static FromArgb(alpha: number, baseColor: Color): Color;
  /** An opaque colour from parts of 0 to 255. */
  static FromArgb(red: number, green: number, blue: number): Color;
  /**
   * A colour from parts of 0 to 255.
   * @throws {@link ArgumentException} when one is outside that range.
   */
  static FromArgb(alpha: number, red: number, green: number, blue: number): Color;
  static FromArgb(first: number, ...rest: (number | Color)[]): Color {
    const [base] = rest;
    if (base === undefined) {
      checkRange(first, INT32_MIN, 0xffffffff, "argb");
      return Color.#make(first, null);
    }
    if (base instanceof Color) return Color.#make(pack(first, base.R, base.G, base.B), null);
    return Color.#make(rest.length === 2 ? pack(0xff, first, ...rest) : pack(first, ...rest), null);
  }

  /** The colour of a name, in any case. An unknown name gives a transparent colour that only has that name. */
  static FromName(name: string): Color {
    checkString(name, "name");
    const [knownName, argb] = knownColor(name) ?? [name, null];
    return Color.#make(argb, knownName);
  }

  /** The colour that a KnownColor names. */
  static FromKnownColor(color: KnownColor): Color {
    if (!(color instanceof KnownColor)) throw wrongType(color, "color", "a KnownColor");
    return Color.FromName(color.ToString());
  }

  static #make(argb: number | null, name: string | null): Color {
    const color = new Color();
    color.argb = argb === null ? null : argb | 0;
    color.name = name;
    return color;
  }

  /** The opacity, from 0 to 255. */
  get A(): number {
    return this.ToArgb() >>> 24;
  }

  /** The red part, from 0 to 255. */
  get R(): number {
    return (this.ToArgb() >> 16) & 0xff;
  }

  /** The green part, from 0 to 255. */
  get G(): number {
    return (this.ToArgb() >> 8) & 0xff;
  }

  /** The blue part, from 0 to 255. */
  get B(): number {
    return this.ToArgb() & 0xff;
  }

  /** The name or, for a colour made from numbers, its 32 bits in hexadecimal. */
  get Name(): string {
    return this.name ?? (this.ToArgb() >>> 0).toString(16);
  }

  /** Whether this is {@link Color.Empty}. */
  get IsEmpty(): boolean {
    return this.argb === null && this.name === null;
  }

  /** Whether it was made from a name, known or not. */
  get IsNamedColor(): boolean {
    return this.name !== null;
  }

  /** Whether it was made from a known name. */
  get IsKnownColor(): boolean {
    return this.name !== null && this.argb !== null;
  }

  /** Whether it is one of {@link SystemColors}. */
  get IsSystemColor(): boolean {
    return this.IsKnownColor && Object.hasOwn(SYSTEM_COLORS, this.Name);
  }

  /** The 32 bits `0xAARRGGBB`, as an Int32. */
  ToArgb(): number {
    return this.argb ?? 0;
  }

  /** The KnownColor that it was made from, or the value 0. */
  ToKnownColor(): KnownColor {
    return Enum.Parse(KnownColor, this.IsKnownColor ? this.Name : "0");
  }

  /** The lightness of the HSL model, from 0 to 1. */
  GetBrightness(): number {
    const [min, max] = this.#extremes();
    return Math.fround((min + max) / 510);
  }

  /** The saturation of the HSL model, from 0 to 1. */
  GetSaturation(): number {
    const [min, max] = this.#extremes();
    return min === max ? 0 : Math.fround((max - min) / Math.min(max + min, 510 - max - min));
  }

  /** The hue, in degrees from 0 up to 360. */
  GetHue(): number {
    const { R, G, B } = this;
    const [min, max] = this.#extremes();
    const single = Math.fround;
    if (min === max) return 0;
    const [difference, sector] = R === max ? [G - B, 0] : G === max ? [B - R, 2] : [R - G, 4];
    const hue = single(single(single(difference / (max - min)) + sector) * 60);
    return hue < 0 ? single(hue + 360) : hue;
  }

  /** Whether `obj` is a Color of the same value and name. */
  override Equals(obj: unknown): boolean {
    return obj instanceof Color && obj.argb === this.argb && obj.name === this.name;
  }

  /** The 32 bits. */
  override GetHashCode(): number {
    return this.ToArgb();
  }

  /** This colour itself, since it cannot change. */
  override copy(): this {
    return this;
  }

  /** Such as `Color [Red]` or `Color [A=255, R=1, G=2, B=3]`. */
  override ToString(): string {
    return `Color [${this.name ?? (this.IsEmpty ? "Empty" : `A=${this.A}, R=${this.R}, G=${this.G}, B=${this.B}`)}]`;
  }

  /** The `Name`. */
  toJSON(): string {
    return this.Name;
  }

  [inspect](): string {
    return this.ToString();
  }

  #extremes(): [min: number, max: number] {
    return [Math.min(this.R, this.G, this.B), Math.max(this.R, this.G, this.B)];
  }

  /**
   * Reads what `toJSON` writes: a name, or the ARGB value in hexadecimal.
   * @throws {@link ArgumentException} when it is no string.
   */
  static fromJSON(this: void, json: unknown): Color {
    checkString(json, "json");
    return json === "0"
      ? Color.Empty
      : /^[\da-f]{1,8}$/.test(json)
        ? Color.FromArgb(parseInt(json, 16) | 0)
        : Color.FromName(json);
  }
}

palette(NAMED_COLORS, (name) => Color.FromName(name), Color);

function pack(...[alpha, red, green, blue]: unknown[]): number {
  return (
    (channel(alpha, "alpha") << 24) |
    (channel(red, "red") << 16) |
    (channel(green, "green") << 8) |
    channel(blue, "blue")
  );
}

function channel(value: unknown, name: string): number {
  if (typeof value === "number" && (value & 0xff) === value) return value;
  throw new ArgumentException(`The ${name} part is ${describe(value)}, but must be an integer from 0 to 255.`);
}

export function checkColor(value: unknown, name: string): Color {
  if (!(value instanceof Color)) throw wrongType(value, name, "a Color");
  return value;
}

/** The colour as CSS and the canvas spell it. */
export function cssColor({ R, G, B, A }: Color): string {
  return `rgba(${R}, ${G}, ${B}, ${A / 255})`;
}
