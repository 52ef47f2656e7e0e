import { invariantDateSymbols } from "./Globalization/internal/cultures/date-symbols.js";
import { formatOf, type FormatOrProvider } from "./Globalization/internal/date-format/arguments.js";
import { hasMethodGroups } from "./internal/runtime/method-groups.js";
import { TIME, timeFromJson } from "./internal/time/json.js";
import { clockInLocale } from "./internal/time/locale-text.js";
import { implement } from "./internal/types/declarations.js";
import type { Ref } from "../language/ref.js";
import { ArgumentOutOfRangeException } from "./ArgumentOutOfRangeException.js";
import { DateTime } from "./DateTime.js";
import { symbolsOf } from "./Globalization/internal/date-format/format.js";
import { TIME_HALF, formatHalf } from "./Globalization/internal/date-format/halves.js";
import { parse, parseExact, tryParse, tryParseExact } from "./Globalization/internal/date-parse/overloads.js";
import { halfParser } from "./Globalization/internal/date-parse/parsers.js";
import type { DateTimeStyles } from "./Globalization/DateTimeStyles.js";
import { IComparable } from "./IComparable.js";
import { IEquatable } from "./IEquatable.js";
import type { IFormatProvider } from "./IFormatProvider.js";
import { IFormattable } from "./IFormattable.js";
import { checkNumber, checkRef } from "./internal/runtime/guards.js";
import { once } from "./internal/runtime/once.js";
import { fullName, inspect } from "./internal/runtime/symbols.js";
import { ticksKey } from "./internal/time/keys.js";
import { compareWith, hashTicks, operand } from "./internal/time/operands.js";
import { checkedFraction, checkedTimeOfDay, ticksArgument } from "./internal/time/parts.js";
import { spanOfDouble } from "./internal/time/spans.js";
import {
  add,
  compare,
  field,
  HOUR,
  MICROSECOND,
  MILLISECOND,
  MINUTE,
  SECOND,
  subtract,
  type Ticks,
} from "./internal/time/ticks.js";
import { TimeSpan, timeSpanOf } from "./TimeSpan.js";
import { ValueType } from "./ValueType.js";

/**
 * A time of day, with no date and no zone. Adding goes round the clock. It is immutable, and `<` and `>` work on it.
 *
 * @example
 * ```ts
 * import { Console, TimeOnly } from "tscorlib/System";
 *
 * const end = new TimeOnly(22, 30).AddHours(8);
 * Console.WriteLine("{0:HH:mm} {1}", end, new TimeOnly(2, 0).IsBetween(new TimeOnly(22, 30), end)); // 06:30 True
 * ```
 */
export class TimeOnly extends ValueType implements IComparable, IEquatable<TimeOnly>, IFormattable {
  static override [fullName] = "System.TimeOnly";

  static {
    implement(this, IComparable, IEquatable, IFormattable);
    hasMethodGroups(this);
  }

  /** Midnight. */
  static readonly MinValue: TimeOnly = new TimeOnly();
  /** The last tick before midnight. */
  static readonly MaxValue: TimeOnly = new TimeOnly(863_999_999_999);

  /** @internal */
  declare readonly [ticksKey]: Ticks;

  /** A number of ticks since midnight, or midnight itself. */
  constructor(ticks?: bigint | number);
  /**
   * A time on the 24-hour clock.
   * @throws {@link ArgumentOutOfRangeException} when there is no such time.
   */
  constructor(hour: number, minute: number, second?: number, millisecond?: number, microsecond?: number);
  constructor(first: unknown = 0, ...parts: unknown[]) {
    super();
    const [minute, second = 0, millisecond, microsecond] = parts;
    this[ticksKey] =
      parts.length === 0
        ? withinDay(ticksArgument(first, "ticks"))
        : { days: 0, rest: checkedTimeOfDay(first, minute, second) + checkedFraction(millisecond, microsecond) };
  }

  /**
   * Reads what `toJSON` writes, in any culture: `HH:mm`, with seconds and their fraction if any.
   * @throws {@link FormatException} for other text.
   */
  static fromJSON(this: void, json: unknown): TimeOnly {
    return timeFromJson(json, "TimeOnly", TIME, (text) => parser().read(text, invariantDateSymbols(), 0));
  }

  /** The time of day of a DateTime. */
  static FromDateTime(dateTime: DateTime): TimeOnly {
    return timeOnlyOf(operand(dateTime, DateTime, "dateTime"));
  }

  /** The time that is so long after midnight. It must be less than a day. */
  static FromTimeSpan(timeSpan: TimeSpan): TimeOnly {
    return timeOnlyOf(withinDay(operand(timeSpan, TimeSpan, "timeSpan")));
  }

  /** Stands in for `t1 - t2`: the time from `t2` forward to `t1`, past midnight if need be. */
  static op_Subtraction(t1: TimeOnly, t2: TimeOnly): TimeSpan {
    return timeOnlyOf(subtract(operand(t1, TimeOnly, "t1"), operand(t2, TimeOnly, "t2"))).ToTimeSpan();
  }

  /**
   * Reads a time as `DateTime.Parse` does, but without a date or a zone.
   * @throws {@link FormatException} when it cannot be read.
   */
  static Parse(s: string, provider?: IFormatProvider | null, style?: DateTimeStyles): TimeOnly {
    return parse(parser(), s, provider, style);
  }

  /**
   * Reads a text that follows a standard or custom format exactly, or any one of several.
   * @throws {@link FormatException} when it does not.
   */
  static ParseExact(
    s: string,
    format: string | readonly string[],
    provider?: IFormatProvider | null,
    style?: DateTimeStyles,
  ): TimeOnly {
    return parseExact(parser(), s, format, provider, style);
  }

  /** Like `Parse`, but returns false for bad text, and then sets `result` to `MinValue`. */
  static TryParse(s: string | null | undefined, result: Ref<TimeOnly>): boolean;
  /** Like `Parse`, in a culture. */
  static TryParse(s: string | null | undefined, provider: IFormatProvider | null, result: Ref<TimeOnly>): boolean;
  /** Like `Parse`, in a culture and with styles. */
  static TryParse(
    s: string | null | undefined,
    provider: IFormatProvider | null,
    style: DateTimeStyles,
    result: Ref<TimeOnly>,
  ): boolean;
  static TryParse(s: unknown, ...rest: unknown[]): boolean {
    return tryParse(parser(), s, rest);
  }

  /** Like `ParseExact`, but returns false for bad text or a bad format. */
  static TryParseExact(
    s: string | null | undefined,
    format: string | readonly string[] | null,
    provider: IFormatProvider | null,
    style: DateTimeStyles,
    result: Ref<TimeOnly>,
  ): boolean;
  /** Like `ParseExact`, in the current culture. */
  static TryParseExact(
    s: string | null | undefined,
    format: string | readonly string[] | null,
    result: Ref<TimeOnly>,
  ): boolean;
  static TryParseExact(s: unknown, format: unknown, ...rest: unknown[]): boolean {
    return tryParseExact(parser(), s, format, rest);
  }

  /** Ticks since midnight. */
  get Ticks(): bigint {
    return BigInt(this[ticksKey].rest);
  }

  /** From 0 to 23. */
  get Hour(): number {
    return field(this[ticksKey].rest, HOUR, 24);
  }

  /** From 0 to 59. */
  get Minute(): number {
    return field(this[ticksKey].rest, MINUTE, 60);
  }

  /** From 0 to 59. */
  get Second(): number {
    return field(this[ticksKey].rest, SECOND, 60);
  }

  /** From 0 to 999. */
  get Millisecond(): number {
    return field(this[ticksKey].rest, MILLISECOND, 1000);
  }

  /** From 0 to 999. */
  get Microsecond(): number {
    return field(this[ticksKey].rest, MICROSECOND, 1000);
  }

  /** From 0 to 900, in steps of 100. */
  get Nanosecond(): number {
    return field(this[ticksKey].rest, 1, 10) * 100;
  }

  /** This, later by `value`. `wrappedDays` receives how often midnight was passed, which is negative going back. */
  Add(value: TimeSpan, wrappedDays?: Ref<number>): TimeOnly {
    const sum = add(this[ticksKey], operand(value, TimeSpan, "value"));
    if (wrappedDays != null) {
      checkRef(wrappedDays, "wrappedDays");
      wrappedDays.value = sum.days;
    }
    return timeOnlyOf(sum);
  }

  /** Adds hours, which may have a fraction. */
  AddHours(value: number, wrappedDays?: Ref<number>): TimeOnly {
    return this.Add(saturated(value, HOUR), wrappedDays);
  }

  /** Adds minutes, which may have a fraction. */
  AddMinutes(value: number, wrappedDays?: Ref<number>): TimeOnly {
    return this.Add(saturated(value, MINUTE), wrappedDays);
  }

  /** Whether this is at or after `start`, and before `end`. The range may pass midnight. */
  IsBetween(start: TimeOnly, end: TimeOnly): boolean {
    const from = operand(start, TimeOnly, "start");
    return subtract(this[ticksKey], from).rest < subtract(operand(end, TimeOnly, "end"), from).rest;
  }

  /** The time since midnight. */
  ToTimeSpan(): TimeSpan {
    return timeSpanOf(this[ticksKey]);
  }

  /**
   * Orders by the time since midnight. Null comes first.
   * @throws {@link ArgumentException} when `value` is not a TimeOnly.
   */
  CompareTo(value: unknown): number {
    return compareWith(this, value, TimeOnly);
  }

  /** Whether `value` is a TimeOnly of the same ticks. */
  override Equals(value: unknown): boolean {
    return value instanceof TimeOnly && compare(this[ticksKey], value[ticksKey]) === 0;
  }

  /** A hash code that agrees with `Equals`. */
  override GetHashCode(): number {
    return hashTicks(this[ticksKey]);
  }

  /** This value itself, since it cannot change. */
  override copy(): this {
    return this;
  }

  /** The short time, in the provider's culture. */
  override ToString(provider: IFormatProvider | null): string;
  /**
   * By `t` (the default), `T`, `o` or `r`, or a custom format with no date in it.
   * @throws {@link FormatException} when the format is not valid.
   */
  override ToString(format?: string | null, provider?: IFormatProvider | null): string;
  override ToString(format?: FormatOrProvider, provider?: IFormatProvider | null): string {
    return formatHalf(TIME_HALF, this[ticksKey], formatOf(format), symbolsOf(format, provider));
  }

  /** The `T` format, in the current culture. */
  ToLongTimeString(): string {
    return this.ToString("T");
  }

  /** The `t` format, in the current culture. */
  ToShortTimeString(): string {
    return this.ToString("t");
  }

  /** The text that `Intl` gives for the time. With no arguments, it is `ToString()`. */
  override toLocaleString(locales?: Intl.LocalesArgument, options?: Intl.DateTimeFormatOptions): string {
    if (locales === undefined && options === undefined) return this.ToString();
    return clockInLocale(this[ticksKey], "toLocaleTimeString", locales, options);
  }

  /** As `HH:mm:ss[.fffffff]`. */
  toJSON(): string {
    return this.ToTimeSpan().ToString();
  }

  /** The ticks for `<` and `>`, and the text for `+` and templates. */
  [Symbol.toPrimitive](hint: string): string | bigint {
    return hint === "number" ? this.Ticks : this.ToString();
  }

  [inspect](): string {
    return `TimeOnly ${this.toJSON()}`;
  }
}

const parser = /* @__PURE__ */ once(() => halfParser(TIME_HALF, timeOnlyOf));

function timeOnlyOf({ rest }: Ticks): TimeOnly {
  const value = Object.create(TimeOnly.prototype) as { -readonly [Key in keyof TimeOnly]: TimeOnly[Key] };
  value[ticksKey] = { days: 0, rest };
  return value as TimeOnly;
}

function withinDay(ticks: Ticks): Ticks {
  if (ticks.days === 0) return ticks;
  throw new ArgumentOutOfRangeException("ticks", `${timeSpanOf(ticks).ToString()} is not a time of day.`);
}

/** As .NET's cast to ticks does, this takes NaN for zero and stops at the limits. */
function saturated(value: number, unit: number): TimeSpan {
  checkNumber(value, "value");
  return timeSpanOf(spanOfDouble(Math.max(-(2 ** 63), Math.min(value * unit || 0, 2 ** 63))));
}
