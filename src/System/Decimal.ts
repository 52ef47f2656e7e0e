import { Decimal as DecimalJs } from "decimal.js";
import { FormatException } from "./FormatException.js";
import { IConvertible } from "./IConvertible.js";
import { IEquatable } from "./IEquatable.js";
import { hasMethodGroups } from "./internal/runtime/method-groups.js";
import { implement } from "./internal/types/declarations.js";
import type { Ref } from "../language/ref.js";
import { ArgumentException } from "./ArgumentException.js";
import { Byte } from "./Byte.js";
import { abs, add, compare, divide, multiply, remainder, subtract } from "./internal/decimal/arithmetic.js";
import {
  fromBits,
  fromCurrency,
  fromInteger,
  fromNumeric,
  fromWords,
  toBits,
  toCurrency,
  toDouble,
  toInteger,
} from "./internal/decimal/conversions.js";
import {
  coefficient,
  isNegative,
  make,
  MAX_COEFFICIENT,
  MAX_SCALE,
  negate,
  plainText,
  scale,
  tooLarge,
  usePrototype,
  withoutTrailingZeros,
} from "./internal/decimal/representation.js";
import { round } from "./internal/decimal/rounding.js";
import { decimalParser, formatDecimal, fromDigits } from "./internal/decimal/text.js";
import { specifierOf } from "./Globalization/internal/number-format/specifier.js";
import { parseWith, tryParseWith } from "./Globalization/internal/number-parse/overloads.js";
import { numberSymbolsOf } from "./Globalization/NumberFormatInfo.js";
import type { NumberStyles } from "./Globalization/NumberStyles.js";
import { IComparable } from "./IComparable.js";
import type { IFormatProvider } from "./IFormatProvider.js";
import { IFormattable } from "./IFormattable.js";
import { Int16 } from "./Int16.js";
import { Int32 } from "./Int32.js";
import { Int64 } from "./Int64.js";
import { InvalidOperationException } from "./InvalidOperationException.js";
import { checkMode } from "./internal/math/rounding.js";
import { MidpointRounding } from "./MidpointRounding.js";
import { formatArguments, type Boxed } from "./internal/runtime/boxed.js";
import { describe } from "./internal/runtime/describe.js";
import { checkFunction, checkRange, checkString, longArgument, wrongType } from "./internal/runtime/guards.js";
import { fullName, inspect, toNumeric } from "./internal/runtime/symbols.js";
import { SByte } from "./SByte.js";
import { UInt16 } from "./UInt16.js";
import { UInt32 } from "./UInt32.js";
import { UInt64 } from "./UInt64.js";
import { ValueType } from "./ValueType.js";
import { TypeCode } from "./TypeCode.js";

/**
 * `decimal`: an integer of 96 bits with 0 to 28 decimals. It is immutable, and keeps its trailing zeros. Write the
 * literal `1.10m` as `Decimal.Parse("1.10", CultureInfo.InvariantCulture)`.
 *
 * As in C#, an integer may stand where a Decimal is expected, and a fraction must be converted first.
 *
 * @example
 * ```ts
 * import { Console, Decimal } from "tscorlib/System";
 *
 * const price = Decimal.fromJSON("1.10");
 * Console.WriteLine(Decimal.Add(price, Decimal.fromJSON("2.20"))); // 3.30
 * Console.WriteLine(Decimal.Divide(10, 3)); // 3.3333333333333333333333333333
 * Console.WriteLine(Decimal.Round(Decimal.Divide(price, 4), 2)); // 0.28
 * ```
 */
export class Decimal extends ValueType implements IComparable, IFormattable {
  static override [fullName] = "System.Decimal";

  static {
    implement(this, IComparable, IConvertible, IEquatable, IFormattable);
    hasMethodGroups(this);
  }

  static {
    usePrototype(this.prototype);
  }

  /** 0 */
  static readonly Zero: Decimal = make(0, 0);
  /** 1 */
  static readonly One: Decimal = make(1, 0);
  /** -1 */
  static readonly MinusOne: Decimal = make(-1, 0);
  /** 79,228,162,514,264,337,593,543,950,335 */
  static readonly MaxValue: Decimal = make(MAX_COEFFICIENT, 0);
  /** -79,228,162,514,264,337,593,543,950,335 */
  static readonly MinValue: Decimal = make(-MAX_COEFFICIENT, 0);

  /** @internal */
  declare readonly [coefficient]: number | bigint;
  /** @internal */
  declare readonly [scale]: number;

  /** Zero. */
  constructor();
  /**
   * Converts a number. A Double keeps 15 significant digits and a boxed Single 7, so pass a longer integer as a bigint.
   * @throws {@link OverflowException} when it is too large, or NaN.
   */
  constructor(value: number | bigint | Boxed);
  /**
   * Reads the four integers that `GetBits` returns.
   * @throws {@link ArgumentException} when they are not those of a Decimal.
   */
  constructor(bits: readonly number[] | Int32Array);
  /** Puts together the three 32-bit words of the coefficient, a sign, and the number of decimals. */
  constructor(lo: number, mid: number, hi: number, isNegative: boolean, scale: number);
  constructor(...args: unknown[]) {
    super();
    const [first, mid, hi, negative, places] = args;
    if (args.length === 0) return Decimal.Zero;
    if (args.length > 1) return fromWords(first, mid, hi, negative, places);
    if (first == null) throw wrongType(first, "bits", "a number or an array of four integers");
    return Array.isArray(first) || first instanceof Int32Array ? fromBits(first) : fromNumeric(first);
  }

  /**
   * Reads what `toJSON` writes, or the text of a JSON number, in any culture.
   * @throws {@link ArgumentException} for a `number`, which has lost digits already: read such JSON with `JsonSerializer`.
   * @throws {@link FormatException} for other text; {@link OverflowException} when the number is too large.
   */
  static fromJSON(this: void, json: unknown): Decimal {
    checkString(json, "json");
    const [, sign, whole, fraction = "", exponent = 0] =
      /^([+-]?)(\d+)(?:\.(\d+))?(?:[eE]([+-]?\d+))?$/.exec(json) ?? [];
    if (whole === undefined)
      throw new FormatException(`Cannot read ${describe(json)} as a Decimal: it is no JSON number.`);
    const value = fromDigits(sign === "-", whole + fraction, Number(exponent) - fraction.length);
    if (!value) throw tooLarge(describe(json));
    return value;
  }

  /**
   * `d1 + d2`, with as many decimals as the longer has.
   * @throws {@link OverflowException} when the whole part does not fit.
   */
  static Add(this: void, d1: Decimal | number | bigint, d2: Decimal | number | bigint): Decimal {
    return add(operand(d1, "d1"), operand(d2, "d2"));
  }

  /**
   * `d1 - d2`, with as many decimals as the longer has.
   * @throws {@link OverflowException} when the whole part does not fit.
   */
  static Subtract(this: void, d1: Decimal | number | bigint, d2: Decimal | number | bigint): Decimal {
    return subtract(operand(d1, "d1"), operand(d2, "d2"));
  }

  /**
   * `d1 * d2`, with as many decimals as both have together. Those that do not fit are rounded, ties to even.
   * @throws {@link OverflowException} when the whole part does not fit.
   */
  static Multiply(this: void, d1: Decimal | number | bigint, d2: Decimal | number | bigint): Decimal {
    return multiply(operand(d1, "d1"), operand(d2, "d2"));
  }

  /**
   * `d1 / d2`, with as many decimals as it needs and as fit.
   * @throws {@link DivideByZeroException} when `d2` is zero.
   * @throws {@link OverflowException} when the whole part does not fit.
   */
  static Divide(this: void, d1: Decimal | number | bigint, d2: Decimal | number | bigint): Decimal {
    return divide(operand(d1, "d1"), operand(d2, "d2"));
  }

  /**
   * `d1 % d2`, which has the sign of `d1`.
   * @throws {@link DivideByZeroException} when `d2` is zero.
   */
  static Remainder(this: void, d1: Decimal | number | bigint, d2: Decimal | number | bigint): Decimal {
    return remainder(operand(d1, "d1"), operand(d2, "d2"));
  }

  /** `-d` */
  static Negate(this: void, d: Decimal): Decimal {
    return negate(operand(d, "d"));
  }

  /** `d + 1`, for `++d`. */
  static op_Increment(this: void, d: Decimal): Decimal {
    return add(operand(d, "d"), Decimal.One);
  }

  /** `d - 1`, for `--d`. */
  static op_Decrement(this: void, d: Decimal): Decimal {
    return add(operand(d, "d"), Decimal.MinusOne);
  }

  /** The value without its sign. */
  static Abs(this: void, value: Decimal): Decimal {
    return abs(operand(value, "value"));
  }

  /** -1, 0 or 1. */
  static Sign(this: void, d: Decimal): number {
    return compare(operand(d, "d"), Decimal.Zero);
  }

  /** The size of `value` with the sign of `sign`. */
  static CopySign(this: void, value: Decimal | number | bigint, sign: Decimal | number | bigint): Decimal {
    const size = abs(operand(value, "value"));
    return isNegative(operand(sign, "sign")) ? negate(size) : size;
  }

  /** The larger. Of two equal values, the first. */
  static Max(this: void, x: Decimal | number | bigint, y: Decimal | number | bigint): Decimal {
    const [first, second] = [operand(x, "x"), operand(y, "y")];
    return compare(first, second) >= 0 ? first : second;
  }

  /** The smaller. Of two equal values, the second. */
  static Min(this: void, x: Decimal | number | bigint, y: Decimal | number | bigint): Decimal {
    const [first, second] = [operand(x, "x"), operand(y, "y")];
    return compare(first, second) < 0 ? first : second;
  }

  /**
   * The value, or the limit that it lies beyond.
   * @throws {@link ArgumentException} when `min` is above `max`.
   */
  static Clamp(
    this: void,
    value: Decimal | number | bigint,
    min: Decimal | number | bigint,
    max: Decimal | number | bigint,
  ): Decimal {
    const [x, floor, ceiling] = [operand(value, "value"), operand(min, "min"), operand(max, "max")];
    if (compare(floor, ceiling) > 0)
      throw new ArgumentException(
        `Cannot clamp: min is ${plainText(floor)}, which is above max, ${plainText(ceiling)}.`,
      );
    return compare(x, floor) < 0 ? floor : compare(x, ceiling) > 0 ? ceiling : x;
  }

  /** Whether the value has no fraction. */
  static IsInteger(this: void, value: Decimal): boolean {
    return withoutTrailingZeros(operand(value, "value"))[scale] === 0;
  }

  /** Whether the sign is set, as it may be on a zero. */
  static IsNegative(this: void, value: Decimal): boolean {
    return isNegative(operand(value, "value"));
  }

  /** Whether the sign is not set. */
  static IsPositive(this: void, value: Decimal): boolean {
    return !isNegative(operand(value, "value"));
  }

  /** Rounds to a whole number in the given mode. */
  static Round(this: void, d: Decimal, mode: MidpointRounding): Decimal;
  /**
   * Rounds to so many decimals, with ties to even unless a mode is given. It never adds zeros.
   * @throws {@link ArgumentOutOfRangeException} unless `decimals` is from 0 to 28.
   */
  static Round(this: void, d: Decimal, decimals: number, mode?: MidpointRounding): Decimal;
  /** Rounds to a whole number, with ties to even. */
  static Round(this: void, d: Decimal): Decimal;
  static Round(d: Decimal, decimals: unknown = 0, mode: unknown = MidpointRounding.ToEven): Decimal {
    if (typeof decimals === "object" && decimals instanceof MidpointRounding) return Decimal.Round(d, 0, decimals);
    // As a callback of `map`, it is given an index and an array too.
    if (Array.isArray(mode)) return Decimal.Round(d);
    checkRange(decimals, 0, MAX_SCALE, "decimals");
    checkMode(mode);
    return round(operand(d, "d"), decimals | 0, mode);
  }

  /** The whole part. */
  static Truncate(this: void, d: Decimal): Decimal {
    return round(operand(d, "d"), 0, MidpointRounding.ToZero);
  }

  /** The largest whole number that is not above `d`. */
  static Floor(this: void, d: Decimal): Decimal {
    return round(operand(d, "d"), 0, MidpointRounding.ToNegativeInfinity);
  }

  /** The smallest whole number that is not below `d`. */
  static Ceiling(this: void, d: Decimal): Decimal {
    return round(operand(d, "d"), 0, MidpointRounding.ToPositiveInfinity);
  }

  /** -1 when `d1` is below `d2`, 0 when they are equal, and 1 when it is above. */
  static Compare(this: void, d1: Decimal | number | bigint, d2: Decimal | number | bigint): number {
    return compare(operand(d1, "d1"), operand(d2, "d2"));
  }

  /** `d1 == d2`, whatever their scales. */
  static override Equals(this: void, d1: unknown, d2: unknown): boolean {
    if (d1 instanceof Decimal) return d1.Equals(d2);
    return d2 instanceof Decimal ? d2.Equals(d1) : ValueType.Equals(d1, d2);
  }

  /**
   * Reads a number in the style `Number`, by the provider's culture. Surplus decimals are rounded, ties to even.
   * @throws {@link FormatException} when the text is not a number.
   * @throws {@link OverflowException} when the whole part does not fit.
   */
  static Parse(this: void, s: string | null, provider: IFormatProvider | null): Decimal;
  /** Reads a number in the given styles. */
  static Parse(this: void, s: string | null, style: NumberStyles, provider?: IFormatProvider | null): Decimal;
  /** Reads a number in the style `Number`, by the current culture. */
  static Parse(this: void, s: string | null): Decimal;
  static Parse(s: unknown, second: unknown = null, third: unknown = null): Decimal {
    return parseWith(decimalParser, s, second, third);
  }

  /** Like `Parse`, but returns false for bad text, and then sets `result` to 0. */
  static TryParse(this: void, s: string | null | undefined, result: Ref<Decimal>): boolean;
  /** Like `Parse` by a culture, but returns false for bad text, and then sets `result` to 0. */
  static TryParse(
    this: void,
    s: string | null | undefined,
    provider: IFormatProvider | null,
    result: Ref<Decimal>,
  ): boolean;
  /** Like `Parse` in the given styles, but returns false for bad text, and then sets `result` to 0. */
  static TryParse(
    this: void,
    s: string | null | undefined,
    style: NumberStyles,
    provider: IFormatProvider | null,
    result: Ref<Decimal>,
  ): boolean;
  static TryParse(s: unknown, second: unknown, third?: unknown, fourth?: unknown): boolean {
    return tryParseWith(decimalParser, s, second, third, fourth);
  }

  /** The low, middle and high words of the coefficient, then one with the scale in bits 16 to 23 and the sign in 31. */
  static GetBits(this: void, d: Decimal): [lo: number, mid: number, hi: number, flags: number] {
    return toBits(operand(d, "d"));
  }

  /** The cast to `sbyte`: it drops the fraction, and throws {@link OverflowException} when the rest does not fit. */
  static ToSByte(this: void, value: Decimal): number {
    return SByte.CreateChecked(wholePart(value));
  }

  /** The cast to `byte`: it drops the fraction, and throws {@link OverflowException} when the rest does not fit. */
  static ToByte(this: void, value: Decimal): number {
    return Byte.CreateChecked(wholePart(value));
  }

  /** The cast to `short`: it drops the fraction, and throws {@link OverflowException} when the rest does not fit. */
  static ToInt16(this: void, value: Decimal): number {
    return Int16.CreateChecked(wholePart(value));
  }

  /** The cast to `ushort`: it drops the fraction, and throws {@link OverflowException} when the rest does not fit. */
  static ToUInt16(this: void, value: Decimal): number {
    return UInt16.CreateChecked(wholePart(value));
  }

  /** The cast to `int`: it drops the fraction, and throws {@link OverflowException} when the rest does not fit. */
  static ToInt32(this: void, value: Decimal): number {
    return Int32.CreateChecked(wholePart(value));
  }

  /** The cast to `uint`: it drops the fraction, and throws {@link OverflowException} when the rest does not fit. */
  static ToUInt32(this: void, value: Decimal): number {
    return UInt32.CreateChecked(wholePart(value));
  }

  /** The cast to `long`: it drops the fraction, and throws {@link OverflowException} when the rest does not fit. */
  static ToInt64(this: void, value: Decimal): bigint {
    return Int64.CreateChecked(wholePart(value));
  }

  /** The cast to `ulong`: it drops the fraction, and throws {@link OverflowException} when the rest does not fit. */
  static ToUInt64(this: void, value: Decimal): bigint {
    return UInt64.CreateChecked(wholePart(value));
  }

  /** The cast to `double`. */
  static ToDouble(this: void, d: Decimal): number {
    return toDouble(operand(d, "d"));
  }

  /** The cast to `float`. */
  static ToSingle(this: void, d: Decimal): number {
    return Math.fround(toDouble(operand(d, "d")));
  }

  /**
   * The value as COM's `CURRENCY` holds it: a count of ten-thousandths.
   * @throws {@link OverflowException} when that does not fit 64 bits.
   */
  static ToOACurrency(this: void, value: Decimal): bigint {
    return toCurrency(operand(value, "value"));
  }

  /** The value of a COM `CURRENCY`, which is a count of ten-thousandths. */
  static FromOACurrency(this: void, cy: bigint | number): Decimal {
    return fromCurrency(longArgument(cy, "cy"));
  }

  /**
   * The nearest Decimal to a number of decimal.js, from any copy or clone of that library.
   * @throws {@link OverflowException} when it is too large, or NaN.
   */
  static fromDecimalJs(this: void, value: DecimalJs): Decimal {
    if (!isDecimalJs(value)) throw wrongType(value, "value", "a number of decimal.js");
    const text = value.toExponential();
    const [, sign, whole, fraction = "", exponent] = /^(-?)(\d)\.?(\d*)e(.+)$/.exec(text) ?? [];
    const result = whole && fromDigits(sign === "-", whole + fraction, Number(exponent) - fraction.length);
    if (!result) throw tooLarge(describe(text));
    return result;
  }

  /** How many decimals the value has, trailing zeros included. */
  get Scale(): number {
    return this[scale];
  }

  /**
   * -1, 0 or 1, as this is below, equal to or above `value`. Null comes first.
   * @throws {@link ArgumentException} when `value` is neither a Decimal nor an integer.
   */
  CompareTo(value: unknown): number {
    if (value instanceof Decimal) return compare(this, value);
    if (isInteger(value)) return compare(this, fromInteger(value));
    if (value == null) return 1;
    throw new ArgumentException(`Cannot compare a Decimal with ${describe(value)}: convert that to a Decimal first.`);
  }

  /** Whether `value` is a Decimal or an integer of the same size, whatever its scale. */
  override Equals(value: unknown): boolean {
    if (isInteger(value)) return Decimal.IsInteger(this) && BigInt(wholePart(this)) === BigInt(value);
    return value instanceof Decimal && compare(this, value) === 0;
  }

  /** `TypeCode.Decimal`. */
  GetTypeCode(): TypeCode {
    return TypeCode.Decimal;
  }

  /** The hash code that .NET gives. `1.0` and `1.00` hash alike. */
  override GetHashCode(): number {
    return this[coefficient] === 0 ? 0 : toBits(withoutTrailingZeros(this)).reduce((hash, word) => hash ^ word);
  }

  /** This value itself, since it cannot change. */
  override copy(): this {
    return this;
  }

  /** The value with every decimal of its scale, by the provider's culture. */
  override ToString(provider: IFormatProvider | null): string;
  /**
   * The value in a standard format, such as `C`, or a custom one, such as `#,##0.00`. Ties round away from zero.
   * @throws {@link FormatException} when the format is unknown.
   */
  override ToString(format?: string | null, provider?: IFormatProvider | null): string;
  override ToString(first?: string | IFormatProvider | null, second?: IFormatProvider | null): string {
    const [format, provider] = formatArguments(first, second);
    return formatDecimal(this, specifierOf(format), numberSymbolsOf(provider));
  }

  /**
   * The same number in decimal.js, which keeps no trailing zeros. Every copy of that library accepts the result.
   * @param type Your own clone, where its settings must hold for the result.
   */
  toDecimalJs(type: DecimalJs.Constructor = DecimalJs): DecimalJs {
    checkFunction(type, "type");
    return new type(plainText(this));
  }

  /**
   * The text that `Intl` gives, from the exact value. Unless the options say otherwise, every decimal shows, up to 20.
   * With no arguments, it is `ToString()`.
   */
  override toLocaleString(locales?: Intl.LocalesArgument, options?: Intl.NumberFormatOptions): string {
    if (locales === undefined && options === undefined) return this.ToString();
    const places = Math.min(this[scale], 20);
    const choosesDigits = Object.keys(options ?? {}).some((name) =>
      /^style$|^notation$|(Fraction|Significant)Digits$/.test(name),
    );
    const digits = choosesDigits ? {} : { minimumFractionDigits: places, maximumFractionDigits: places };
    return new Intl.NumberFormat(locales, { ...digits, ...options }).format(plainText(this) as `${number}`);
  }

  /** The invariant text, since a JSON number would lose digits. */
  toJSON(): string {
    return plainText(this);
  }

  /**
   * The text, for templates and for `+` with a string.
   * @throws {@link InvalidOperationException} for `<`, `*` and the like, which would work on an inexact double.
   */
  [Symbol.toPrimitive](hint: string): string {
    if (hint !== "number") return this.ToString();
    throw new InvalidOperationException(
      `Cannot use the Decimal ${plainText(this)} as a JavaScript number. ` +
        "Compare it with CompareTo, compute with Decimal.Add and its kin, or convert it with Decimal.ToDouble.",
    );
  }

  /** @internal */
  [toNumeric](part: "whole" | "nearest"): number | bigint {
    return part === "whole" ? wholePart(this) : toDouble(this);
  }

  [inspect](): string {
    return `${plainText(this)}m`;
  }
}

/** Applies C#'s implicit conversion from an integer. */
function operand(value: unknown, name: string): Decimal {
  // The rest is apart, so that this is small enough to be inlined everywhere.
  return value instanceof Decimal ? value : converted(value, name);
}

function converted(value: unknown, name: string): Decimal {
  if (isInteger(value)) return fromInteger(value);
  throw wrongType(value, name, "a Decimal or an integer (convert others with Decimal.Parse or new Decimal)");
}

function isInteger(value: unknown): value is number | bigint {
  return Number.isSafeInteger(value) || typeof value === "bigint";
}

function wholePart(value: Decimal): number | bigint {
  return toInteger(operand(value, "value"), MidpointRounding.ToZero);
}

function isDecimalJs(value: unknown): boolean {
  return (value as { toStringTag?: unknown } | null | undefined)?.toStringTag === "[object Decimal]";
}
