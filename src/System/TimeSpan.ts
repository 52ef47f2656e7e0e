import { formatOf, providerOf, type FormatOrProvider } from "./Globalization/internal/date-format/arguments.js";
import { shortText } from "./Globalization/internal/span-format/standard.js";
import { hasMethodGroups } from "./internal/runtime/method-groups.js";
import { SPAN, timeFromJson } from "./internal/time/json.js";
import { implement } from "./internal/types/declarations.js";
import type { Ref } from "../language/ref.js";
import { parse, parseExact, tryParse, tryParseExact } from "./Globalization/internal/date-parse/overloads.js";
import { formatSpan } from "./Globalization/internal/span-format/format.js";
import { timeSpanParser } from "./Globalization/internal/span-format/parse.js";
import type { TimeSpanStyles } from "./Globalization/TimeSpanStyles.js";
import { IComparable } from "./IComparable.js";
import { IEquatable } from "./IEquatable.js";
import type { IFormatProvider } from "./IFormatProvider.js";
import { IFormattable } from "./IFormattable.js";
import { roundToEven } from "./internal/math/rounding.js";
import { wrongType } from "./internal/runtime/guards.js";
import { once } from "./internal/runtime/once.js";
import { fullName, inspect } from "./internal/runtime/symbols.js";
import { ticksKey } from "./internal/time/keys.js";
import { compareWith, hashTicks, operand } from "./internal/time/operands.js";
import { ticksArgument } from "./internal/time/parts.js";
import { checkedSpan, checkNotNaN, spanOfDouble, spanOfParts, spanOfUnits } from "./internal/time/spans.js";
import {
  add,
  compare,
  DAY,
  field,
  HOUR,
  magnitude,
  MICROSECOND,
  MILLISECOND,
  MINUTE,
  SECOND,
  subtract,
  toBigInt,
  toNumber,
  ZERO,
  type Ticks,
} from "./internal/time/ticks.js";
import { ValueType } from "./ValueType.js";

/** The whole milliseconds in `MaxValue`, at which .NET caps `TotalMilliseconds`. */
const MOST_MILLISECONDS = 922_337_203_685_477;

/**
 * A length of time, in 100 ns ticks: up to about 29,000 years either way. It is immutable, and `<` and `>` work on it.
 *
 * @example
 * ```ts
 * import { Console, TimeSpan } from "tscorlib/System";
 *
 * const flight = TimeSpan.FromHours(7.5).Add(TimeSpan.Parse("0:45"));
 * Console.WriteLine(flight); // 08:15:00
 * Console.WriteLine(flight.TotalMinutes); // 495
 * ```
 */
export class TimeSpan extends ValueType implements IComparable, IEquatable<TimeSpan>, IFormattable {
  static override [fullName] = "System.TimeSpan";

  static {
    implement(this, IComparable, IEquatable, IFormattable);
    hasMethodGroups(this);
  }

  /** 100. */
  static readonly NanosecondsPerTick: bigint = 100n;
  /** 10. */
  static readonly TicksPerMicrosecond: bigint = 10n;
  /** 10,000. */
  static readonly TicksPerMillisecond: bigint = 10_000n;
  /** 10,000,000. */
  static readonly TicksPerSecond: bigint = 10_000_000n;
  /** 600,000,000. */
  static readonly TicksPerMinute: bigint = 600_000_000n;
  /** 36,000,000,000. */
  static readonly TicksPerHour: bigint = 36_000_000_000n;
  /** 864,000,000,000. */
  static readonly TicksPerDay: bigint = 864_000_000_000n;

  /** No time at all. */
  static readonly Zero: TimeSpan = new TimeSpan();
  /** `10675199.02:48:05.4775807`. */
  static readonly MaxValue: TimeSpan = new TimeSpan(2n ** 63n - 1n);
  /** `-10675199.02:48:05.4775808`. */
  static readonly MinValue: TimeSpan = new TimeSpan(-(2n ** 63n));

  /** @internal */
  declare readonly [ticksKey]: Ticks;

  /** A number of ticks, or zero. */
  constructor(ticks?: bigint | number);
  /** The sum of the parts, which may have any sign and size. */
  constructor(hours: number, minutes: number, seconds: number);
  /**
   * The sum of the parts, which may have any sign and size.
   * @throws {@link ArgumentOutOfRangeException} when the sum is too long.
   */
  constructor(
    days: number,
    hours: number,
    minutes: number,
    seconds: number,
    milliseconds?: number,
    microseconds?: number,
  );
  constructor(...parts: unknown[]) {
    super();
    if (parts.length === 2) throw wrongType(undefined, "seconds", "hours, minutes and seconds");
    if (parts.length > 2) this[ticksKey] = spanOfParts(parts.length === 3 ? HOUR : DAY, parts);
    else this[ticksKey] = parts.length === 0 ? ZERO : ticksArgument(parts[0], "ticks");
  }

  /**
   * Reads what `toJSON` writes, in any culture: the format `c`.
   * @throws {@link FormatException} for other text.
   */
  static fromJSON(this: void, json: unknown): TimeSpan {
    return timeFromJson(json, "TimeSpan", SPAN, (text) => parser().readExact(text, "c", ".", 0));
  }

  /**
   * A number of days, which may have a fraction. It is cut to the tick or, in the framework profile, rounded to the
   * millisecond, as in the other `From…` methods.
   * @throws {@link OverflowException} when it is too long.
   */
  static FromDays(value: number): TimeSpan;
  /** The sum of whole days and smaller parts. */
  static FromDays(
    days: number,
    hours?: number,
    minutes?: bigint | number,
    seconds?: bigint | number,
    milliseconds?: bigint | number,
    microseconds?: bigint | number,
  ): TimeSpan;
  static FromDays(...counts: unknown[]): TimeSpan {
    return timeSpanOf(spanOfUnits(DAY, counts));
  }

  /** A number of hours, which may have a fraction. */
  static FromHours(value: number): TimeSpan;
  /** The sum of whole hours and smaller parts. */
  static FromHours(
    hours: number,
    minutes?: bigint | number,
    seconds?: bigint | number,
    milliseconds?: bigint | number,
    microseconds?: bigint | number,
  ): TimeSpan;
  static FromHours(...counts: unknown[]): TimeSpan {
    return timeSpanOf(spanOfUnits(HOUR, counts));
  }

  /** A number of minutes, which may have a fraction. */
  static FromMinutes(value: number): TimeSpan;
  /** The sum of whole minutes and smaller parts. */
  static FromMinutes(
    minutes: bigint | number,
    seconds?: bigint | number,
    milliseconds?: bigint | number,
    microseconds?: bigint | number,
  ): TimeSpan;
  static FromMinutes(...counts: unknown[]): TimeSpan {
    return timeSpanOf(spanOfUnits(MINUTE, counts));
  }

  /** A number of seconds, which may have a fraction. */
  static FromSeconds(value: number): TimeSpan;
  /** The sum of whole seconds and smaller parts. */
  static FromSeconds(
    seconds: bigint | number,
    milliseconds?: bigint | number,
    microseconds?: bigint | number,
  ): TimeSpan;
  static FromSeconds(...counts: unknown[]): TimeSpan {
    return timeSpanOf(spanOfUnits(SECOND, counts));
  }

  /** A number of milliseconds, which may have a fraction. */
  static FromMilliseconds(value: number): TimeSpan;
  /** The sum of whole milliseconds and smaller parts. */
  static FromMilliseconds(milliseconds: bigint | number, microseconds?: bigint | number): TimeSpan;
  static FromMilliseconds(...counts: unknown[]): TimeSpan {
    return timeSpanOf(spanOfUnits(MILLISECOND, counts));
  }

  /** A number of microseconds, which may have a fraction. */
  static FromMicroseconds(value: number): TimeSpan;
  /** A whole number of microseconds. */
  static FromMicroseconds(microseconds: bigint | number): TimeSpan;
  static FromMicroseconds(...counts: unknown[]): TimeSpan {
    return timeSpanOf(spanOfUnits(MICROSECOND, counts));
  }

  /** A number of ticks. */
  static FromTicks(value: bigint | number): TimeSpan {
    return timeSpanOf(ticksArgument(value, "value"));
  }

  /** -1, 0 or 1, as `t1` is less than, equal to or greater than `t2`. */
  static Compare(t1: TimeSpan, t2: TimeSpan): number {
    return compare(operand(t1, TimeSpan, "t1"), operand(t2, TimeSpan, "t2"));
  }

  /**
   * Reads `[-][d.]hh:mm[:ss[.fffffff]]`, a number of days, or the culture's `g` format.
   * @throws {@link OverflowException} when a part is too large, as in `0:60`.
   * @throws {@link FormatException} when it cannot be read.
   */
  static Parse(input: string, provider?: IFormatProvider | null): TimeSpan {
    return parse(parser(), input, provider);
  }

  /**
   * Reads a text that follows a standard or custom format exactly, or any one of several.
   * @throws {@link FormatException} when it does not.
   */
  static ParseExact(
    input: string,
    format: string | readonly string[],
    provider?: IFormatProvider | null,
    styles?: TimeSpanStyles,
  ): TimeSpan {
    return parseExact(parser(), input, format, provider, styles);
  }

  /** Like `Parse`, but returns false for bad text, and then sets `result` to `Zero`. */
  static TryParse(input: string | null | undefined, result: Ref<TimeSpan>): boolean;
  /** Like `Parse`, in a culture. */
  static TryParse(input: string | null | undefined, provider: IFormatProvider | null, result: Ref<TimeSpan>): boolean;
  static TryParse(input: unknown, ...rest: unknown[]): boolean {
    return tryParse(parser(), input, rest);
  }

  /** Like `ParseExact`, but returns false for bad text or a bad format. */
  static TryParseExact(
    input: string | null | undefined,
    format: string | readonly string[] | null,
    provider: IFormatProvider | null,
    styles: TimeSpanStyles,
    result: Ref<TimeSpan>,
  ): boolean;
  /** Like `ParseExact`, without styles. */
  static TryParseExact(
    input: string | null | undefined,
    format: string | readonly string[] | null,
    provider: IFormatProvider | null,
    result: Ref<TimeSpan>,
  ): boolean;
  static TryParseExact(input: unknown, format: unknown, ...rest: unknown[]): boolean {
    return tryParseExact(parser(), input, format, rest);
  }

  /** The whole length in ticks. */
  get Ticks(): bigint {
    return toBigInt(this[ticksKey]);
  }

  /** The whole days. Like the other parts, it has the sign of the span. */
  get Days(): number {
    const { days, rest } = this[ticksKey];
    return days < 0 && rest > 0 ? days + 1 : days;
  }

  /** The hours part, from -23 to 23. */
  get Hours(): number {
    return signedField(this[ticksKey], HOUR, 24);
  }

  /** The minutes part, from -59 to 59. */
  get Minutes(): number {
    return signedField(this[ticksKey], MINUTE, 60);
  }

  /** The seconds part, from -59 to 59. */
  get Seconds(): number {
    return signedField(this[ticksKey], SECOND, 60);
  }

  /** The milliseconds part, from -999 to 999. */
  get Milliseconds(): number {
    return signedField(this[ticksKey], MILLISECOND, 1000);
  }

  /** The microseconds part, from -999 to 999. */
  get Microseconds(): number {
    return signedField(this[ticksKey], MICROSECOND, 1000);
  }

  /** The nanoseconds part, from -900 to 900. */
  get Nanoseconds(): number {
    return signedField(this[ticksKey], 1, 10) * 100;
  }

  /** The whole length in days. */
  get TotalDays(): number {
    return toNumber(this[ticksKey]) / DAY;
  }

  /** The whole length in hours. */
  get TotalHours(): number {
    return toNumber(this[ticksKey]) / HOUR;
  }

  /** The whole length in minutes. */
  get TotalMinutes(): number {
    return toNumber(this[ticksKey]) / MINUTE;
  }

  /** The whole length in seconds. */
  get TotalSeconds(): number {
    return toNumber(this[ticksKey]) / SECOND;
  }

  /** The whole length in milliseconds. */
  get TotalMilliseconds(): number {
    return Math.max(-MOST_MILLISECONDS, Math.min(toNumber(this[ticksKey]) / MILLISECOND, MOST_MILLISECONDS));
  }

  /** The whole length in microseconds. */
  get TotalMicroseconds(): number {
    return toNumber(this[ticksKey]) / MICROSECOND;
  }

  /** The whole length in nanoseconds. */
  get TotalNanoseconds(): number {
    return toNumber(this[ticksKey]) * 100;
  }

  /**
   * The sum. Like the other arithmetic, it never wraps.
   * @throws {@link OverflowException} when the result is too long.
   */
  Add(ts: TimeSpan): TimeSpan {
    return timeSpanOf(checkedSpan(add(this[ticksKey], operand(ts, TimeSpan, "ts"))));
  }

  /** The difference. */
  Subtract(ts: TimeSpan): TimeSpan {
    return timeSpanOf(checkedSpan(subtract(this[ticksKey], operand(ts, TimeSpan, "ts"))));
  }

  /** The same length with the other sign. */
  Negate(): TimeSpan {
    return TimeSpan.Zero.Subtract(this);
  }

  /** The length without its sign. */
  Duration(): TimeSpan {
    return timeSpanOf(checkedSpan(magnitude(this[ticksKey])));
  }

  /** The product, rounded to the tick. */
  Multiply(factor: number): TimeSpan {
    checkNotNaN(factor, "factor");
    return timeSpanOf(spanOfDouble(roundToEven(toNumber(this[ticksKey]) * factor)));
  }

  /** The quotient, rounded to the tick. */
  Divide(divisor: number): TimeSpan;
  /** How many times `ts` goes into this. */
  Divide(ts: TimeSpan): number;
  Divide(divisor: number | TimeSpan): TimeSpan | number {
    const ticks = toNumber(this[ticksKey]);
    if (divisor instanceof TimeSpan) return ticks / toNumber(divisor[ticksKey]);
    checkNotNaN(divisor, "divisor");
    return timeSpanOf(spanOfDouble(roundToEven(ticks / divisor)));
  }

  /**
   * Orders by signed length. Null comes first.
   * @throws {@link ArgumentException} when `value` is not a TimeSpan.
   */
  CompareTo(value: unknown): number {
    return compareWith(this, value, TimeSpan);
  }

  /** Whether `value` is a TimeSpan of the same ticks. */
  override Equals(value: unknown): boolean {
    return value instanceof TimeSpan && compare(this[ticksKey], value[ticksKey]) === 0;
  }

  /** A hash code of the ticks. */
  override GetHashCode(): number {
    return hashTicks(this[ticksKey]);
  }

  /** This value itself, since it cannot change. */
  override copy(): this {
    return this;
  }

  /** As `[-][d.]hh:mm:ss[.fffffff]`. The provider makes no difference. */
  override ToString(provider: IFormatProvider | null): string;
  /**
   * By the format `c` (the default), `g` or `G`, or a custom one, in which separators must be quoted or escaped.
   * @throws {@link FormatException} when the format is not valid.
   */
  override ToString(format?: string | null, provider?: IFormatProvider | null): string;
  override ToString(format?: FormatOrProvider, provider?: IFormatProvider | null): string {
    return formatSpan(this[ticksKey], formatOf(format), providerOf(format, provider));
  }

  /** The format `g`, with the locale's decimal separator. With no locale, it is `ToString()`. */
  override toLocaleString(locales?: Intl.LocalesArgument): string {
    if (locales === undefined) return this.ToString();
    return shortText(this[ticksKey], (0.5).toLocaleString(locales, { numberingSystem: "latn" }).slice(1, -1));
  }

  /** The text of `ToString()`, which `Parse` reads back. */
  toJSON(): string {
    return this.ToString();
  }

  /** The ticks for `<` and `>`, and the text for `+` and templates. */
  [Symbol.toPrimitive](hint: string): string | bigint {
    return hint === "number" ? this.Ticks : this.ToString();
  }

  [inspect](): string {
    return `TimeSpan ${this.ToString()}`;
  }
}

const parser = /* @__PURE__ */ once(() => timeSpanParser(timeSpanOf));

export function timeSpanOf(ticks: Ticks): TimeSpan {
  const span = Object.create(TimeSpan.prototype) as { -readonly [Key in keyof TimeSpan]: TimeSpan[Key] };
  span[ticksKey] = ticks;
  return span as TimeSpan;
}

function signedField(ticks: Ticks, unit: number, count: number): number {
  const value = field(magnitude(ticks).rest, unit, count);
  return ticks.days < 0 ? 0 - value : value;
}
