import { invariantDateSymbols } from "./Globalization/internal/cultures/date-symbols.js";
import { formatOf, type FormatOrProvider } from "./Globalization/internal/date-format/arguments.js";
import { hasMethodGroups } from "./internal/runtime/method-groups.js";
import { DATE, timeFromJson } from "./internal/time/json.js";
import { clockInLocale } from "./internal/time/locale-text.js";
import { implement } from "./internal/types/declarations.js";
import type { Ref } from "../language/ref.js";
import { DateTime } from "./DateTime.js";
import { DateTimeKind } from "./DateTimeKind.js";
import { dayOfWeekNumbered, type DayOfWeek } from "./DayOfWeek.js";
import type { Calendar } from "./Globalization/Calendar.js";
import { symbolsOf } from "./Globalization/internal/date-format/format.js";
import { DATE_HALF, formatHalf } from "./Globalization/internal/date-format/halves.js";
import { parse, parseExact, tryParse, tryParseExact } from "./Globalization/internal/date-parse/overloads.js";
import { halfParser } from "./Globalization/internal/date-parse/parsers.js";
import type { DateTimeStyles } from "./Globalization/DateTimeStyles.js";
import { IComparable } from "./IComparable.js";
import { IEquatable } from "./IEquatable.js";
import type { IFormatProvider } from "./IFormatProvider.js";
import { IFormattable } from "./IFormattable.js";
import { checkRange, INT32_MAX, INT32_MIN, wrongType } from "./internal/runtime/guards.js";
import { once } from "./internal/runtime/once.js";
import { fullName, inspect } from "./internal/runtime/symbols.js";
import { momentOf } from "./internal/time/construction.js";
import { plusMonths, plusYears } from "./internal/time/date-arithmetic.js";
import { dateOf, dayOfYearOf, LAST_DAY, weekdayOf } from "./internal/time/gregorian.js";
import { ticksKey } from "./internal/time/keys.js";
import { compareWith, operand } from "./internal/time/operands.js";
import { inRange } from "./internal/time/parts.js";
import { compare, type Ticks } from "./internal/time/ticks.js";
import type { TimeOnly } from "./TimeOnly.js";
import { ValueType } from "./ValueType.js";

/**
 * A day from the year 1 to 9999, with no time and no zone. It is immutable, and `<` and `>` work on it.
 *
 * @example
 * ```ts
 * import { Console, DateOnly } from "tscorlib/System";
 *
 * const day = new DateOnly(2024, 2, 29).AddYears(1);
 * Console.WriteLine("{0:o} is a {1}", day, day.DayOfWeek); // 2025-02-28 is a Friday
 * ```
 */
export class DateOnly extends ValueType implements IComparable, IEquatable<DateOnly>, IFormattable {
  static override [fullName] = "System.DateOnly";

  static {
    implement(this, IComparable, IEquatable, IFormattable);
    hasMethodGroups(this);
  }

  /** 0001-01-01. */
  static readonly MinValue: DateOnly = new DateOnly();
  /** 9999-12-31. */
  static readonly MaxValue: DateOnly = new DateOnly(9999, 12, 31);

  /** @internal */
  declare readonly [ticksKey]: Ticks;

  /** 0001-01-01. */
  constructor();
  /**
   * A day in the Gregorian calendar, or in the one given. Months count from 1.
   * @throws {@link ArgumentOutOfRangeException} when there is no such date.
   */
  constructor(year: number, month: number, day: number, calendar?: Calendar);
  constructor(...args: unknown[]) {
    super();
    if (args.length === 1) throw wrongType(args[1], "month", "a year, a month and a day");
    this[ticksKey] = momentOf(args.slice(0, 4));
  }

  /**
   * Reads what `toJSON` writes, in any culture: `yyyy-MM-dd`.
   * @throws {@link FormatException} for other text.
   */
  static fromJSON(this: void, json: unknown): DateOnly {
    return timeFromJson(json, "DateOnly", DATE, (text) => parser().read(text, invariantDateSymbols(), 0));
  }

  /** The day of a DateTime. */
  static FromDateTime(dateTime: DateTime): DateOnly {
    return dateOnlyOf(operand(dateTime, DateTime, "dateTime"));
  }

  /** The day that is so many after 0001-01-01. */
  static FromDayNumber(dayNumber: number): DateOnly {
    checkRange(dayNumber, 0, LAST_DAY, "dayNumber");
    return dateOnlyOf({ days: dayNumber + 0, rest: 0 });
  }

  /**
   * Reads a date as `DateTime.Parse` does, but without a time.
   * @throws {@link FormatException} when it cannot be read.
   */
  static Parse(s: string, provider?: IFormatProvider | null, style?: DateTimeStyles): DateOnly {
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
  ): DateOnly {
    return parseExact(parser(), s, format, provider, style);
  }

  /** Like `Parse`, but returns false for bad text, and then sets `result` to `MinValue`. */
  static TryParse(s: string | null | undefined, result: Ref<DateOnly>): boolean;
  /** Like `Parse`, in a culture. */
  static TryParse(s: string | null | undefined, provider: IFormatProvider | null, result: Ref<DateOnly>): boolean;
  /** Like `Parse`, in a culture and with styles. */
  static TryParse(
    s: string | null | undefined,
    provider: IFormatProvider | null,
    style: DateTimeStyles,
    result: Ref<DateOnly>,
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
    result: Ref<DateOnly>,
  ): boolean;
  /** Like `ParseExact`, in the current culture. */
  static TryParseExact(
    s: string | null | undefined,
    format: string | readonly string[] | null,
    result: Ref<DateOnly>,
  ): boolean;
  static TryParseExact(s: unknown, format: unknown, ...rest: unknown[]): boolean {
    return tryParseExact(parser(), s, format, rest);
  }

  /** Days since 0001-01-01. */
  get DayNumber(): number {
    return this[ticksKey].days;
  }

  /** From 1 to 9999. */
  get Year(): number {
    return dateOf(this[ticksKey].days).year;
  }

  /** From 1 to 12. */
  get Month(): number {
    return dateOf(this[ticksKey].days).month;
  }

  /** The day of the month, from 1. */
  get Day(): number {
    return dateOf(this[ticksKey].days).day;
  }

  /** From 1 to 366. */
  get DayOfYear(): number {
    return dayOfYearOf(this[ticksKey].days);
  }

  /** The day of the week. */
  get DayOfWeek(): DayOfWeek {
    return dayOfWeekNumbered(weekdayOf(this[ticksKey].days));
  }

  /** Adds whole days. */
  AddDays(value: number): DateOnly {
    checkRange(value, INT32_MIN, INT32_MAX, "value");
    return dateOnlyOf(inRange({ days: this.DayNumber + value, rest: 0 }, "value"));
  }

  /** Adds whole months. A day that the month reached does not have becomes its last. */
  AddMonths(value: number): DateOnly {
    return dateOnlyOf(plusMonths(this[ticksKey], value));
  }

  /** Adds whole years. 29 February becomes the 28th in a common year. */
  AddYears(value: number): DateOnly {
    return dateOnlyOf(plusYears(this[ticksKey], value));
  }

  /** A time on this day. */
  ToDateTime(time: TimeOnly, kind: DateTimeKind = DateTimeKind.Unspecified): DateTime {
    return new DateTime(this, time, kind);
  }

  /**
   * Orders by day. Null comes first.
   * @throws {@link ArgumentException} when `value` is not a DateOnly.
   */
  CompareTo(value: unknown): number {
    return compareWith(this, value, DateOnly);
  }

  /** Whether `value` is a DateOnly of the same day. */
  override Equals(value: unknown): boolean {
    return value instanceof DateOnly && compare(this[ticksKey], value[ticksKey]) === 0;
  }

  /** A hash code that agrees with `Equals`. */
  override GetHashCode(): number {
    return this.DayNumber;
  }

  /** This value itself, since it cannot change. */
  override copy(): this {
    return this;
  }

  /** The short date, in the provider's culture. */
  override ToString(provider: IFormatProvider | null): string;
  /**
   * By `d` (the default), `D`, `M`, `Y`, `o` or `r`, or a custom format with no time in it.
   * @throws {@link FormatException} when the format is not valid.
   */
  override ToString(format?: string | null, provider?: IFormatProvider | null): string;
  override ToString(format?: FormatOrProvider, provider?: IFormatProvider | null): string {
    return formatHalf(DATE_HALF, this[ticksKey], formatOf(format), symbolsOf(format, provider));
  }

  /** The `D` format, in the current culture. */
  ToLongDateString(): string {
    return this.ToString("D");
  }

  /** The `d` format, in the current culture. */
  ToShortDateString(): string {
    return this.ToString("d");
  }

  /** The text that `Intl` gives for the date. With no arguments, it is `ToString()`. */
  override toLocaleString(locales?: Intl.LocalesArgument, options?: Intl.DateTimeFormatOptions): string {
    if (locales === undefined && options === undefined) return this.ToString();
    return clockInLocale(this[ticksKey], "toLocaleDateString", locales, options);
  }

  /** As `yyyy-MM-dd`. */
  toJSON(): string {
    return this.ToString("o");
  }

  /** The day number for `<` and `>`, and the text for `+` and templates. */
  [Symbol.toPrimitive](hint: string): string | number {
    return hint === "number" ? this.DayNumber : this.ToString();
  }

  [inspect](): string {
    return `DateOnly ${this.toJSON()}`;
  }
}

const parser = /* @__PURE__ */ once(() => halfParser(DATE_HALF, dateOnlyOf));

function dateOnlyOf({ days }: Ticks): DateOnly {
  const value = Object.create(DateOnly.prototype) as { -readonly [Key in keyof DateOnly]: DateOnly[Key] };
  value[ticksKey] = { days, rest: 0 };
  return value as DateOnly;
}
