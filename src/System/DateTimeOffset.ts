import { invariantDateSymbols } from "./Globalization/internal/cultures/date-symbols.js";
import { formatOf, type FormatOrProvider } from "./Globalization/internal/date-format/arguments.js";
import { hasMethodGroups } from "./internal/runtime/method-groups.js";
import { DATE_AND_TIME, timeFromJson } from "./internal/time/json.js";
import { asksForZone, clockInLocale } from "./internal/time/locale-text.js";
import { implement } from "./internal/types/declarations.js";
import type { Ref } from "../language/ref.js";
import { ArgumentException } from "./ArgumentException.js";
import type { DateOnly } from "./DateOnly.js";
import { DateTime, dateTimeOf, localTimeAt } from "./DateTime.js";
import { DateTimeKind } from "./DateTimeKind.js";
import { dayOfWeekNumbered, type DayOfWeek } from "./DayOfWeek.js";
import type { Calendar } from "./Globalization/Calendar.js";
import { formatDate, formatInvariant, symbolsOf } from "./Globalization/internal/date-format/format.js";
import { JSON_PATTERN } from "./Globalization/internal/date-format/standard.js";
import { parse, parseExact, tryParse, tryParseExact } from "./Globalization/internal/date-parse/overloads.js";
import { dateTimeOffsetParser } from "./Globalization/internal/date-parse/parsers.js";
import type { DateTimeStyles } from "./Globalization/DateTimeStyles.js";
import { IComparable } from "./IComparable.js";
import { IEquatable } from "./IEquatable.js";
import type { IFormatProvider } from "./IFormatProvider.js";
import { IFormattable } from "./IFormattable.js";
import { longArgument, wrongType } from "./internal/runtime/guards.js";
import { once } from "./internal/runtime/once.js";
import { fullName, inspect } from "./internal/runtime/symbols.js";
import { momentOf } from "./internal/time/construction.js";
import { fromFileTime, toFileTime } from "./internal/time/encodings.js";
import { dateOf, dayOfYearOf, weekdayOf } from "./internal/time/gregorian.js";
import { daylightKey, offsetKey, ticksKey } from "./internal/time/keys.js";
import { localOffsetAt, localOffsetOf } from "./internal/time/local-time.js";
import { offsetArgument, offsetSpan } from "./internal/time/offsets.js";
import { compareWith, hashTicks, operand } from "./internal/time/operands.js";
import { clampToRange, inRange } from "./internal/time/parts.js";
import {
  add,
  addMinutes,
  compare,
  field,
  HOUR,
  MICROSECOND,
  MILLISECOND,
  MINUTE,
  SECOND,
  subtract,
  toBigInt,
  ZERO,
  type Ticks,
} from "./internal/time/ticks.js";
import { fromUnixMilliseconds, instantOf, toUnixMilliseconds, utcNow } from "./internal/time/utc-date.js";
import type { TimeOnly } from "./TimeOnly.js";
import { TimeSpan, timeSpanOf } from "./TimeSpan.js";
import { ValueType } from "./ValueType.js";

/**
 * An instant, with the offset from UTC of the clock that shows it. Equality, order and `Subtract` go by the instant.
 * It is immutable, and `<` and `>` work on it.
 *
 * @example
 * ```ts
 * import { Console, DateTimeOffset, TimeSpan } from "tscorlib/System";
 *
 * const call = DateTimeOffset.fromJSON("2024-06-01T09:00:00-04:00");
 * Console.WriteLine("{0:HH:mm zzz}", call.ToOffset(new TimeSpan(5, 30, 0))); // 18:30 +05:30
 * Console.WriteLine(call.ToUnixTimeSeconds()); // 1717246800
 * ```
 */
export class DateTimeOffset extends ValueType implements IComparable, IEquatable<DateTimeOffset>, IFormattable {
  static override [fullName] = "System.DateTimeOffset";

  static {
    implement(this, IComparable, IEquatable, IFormattable);
    hasMethodGroups(this);
  }

  /** The start of 0001-01-01, in UTC. */
  static readonly MinValue: DateTimeOffset = new DateTimeOffset();
  /** The last tick of 9999-12-31, in UTC. */
  static readonly MaxValue: DateTimeOffset = new DateTimeOffset(DateTime.MaxValue, TimeSpan.Zero);
  /** The start of 1970-01-01, in UTC. */
  static readonly UnixEpoch: DateTimeOffset = new DateTimeOffset(DateTime.UnixEpoch);

  /** In UTC. */
  /** @internal */
  declare readonly [ticksKey]: Ticks;
  /** @internal */
  declare readonly [offsetKey]: number;

  /** The start of 0001-01-01, in UTC. */
  constructor();
  /**
   * A clock reading at an offset of whole minutes, up to 14 hours. Without one, the offset is zero for a UTC time and
   * the host's for any other.
   * @throws {@link ArgumentException} when the offset contradicts the kind.
   */
  constructor(dateTime: DateTime, offset?: TimeSpan);
  /** A clock reading in ticks since the start of 0001-01-01. */
  constructor(ticks: bigint | number, offset: TimeSpan);
  /** A time of day on a date. */
  constructor(date: DateOnly, time: TimeOnly, offset: TimeSpan);
  /** A date and a time to the second. */
  constructor(year: number, month: number, day: number, hour: number, minute: number, second: number, offset: TimeSpan);
  /** A date and a time to the millisecond. */
  constructor(
    year: number,
    month: number,
    day: number,
    hour: number,
    minute: number,
    second: number,
    millisecond: number,
    offset: TimeSpan,
  );
  /** A date and a time to the microsecond. */
  constructor(
    year: number,
    month: number,
    day: number,
    hour: number,
    minute: number,
    second: number,
    millisecond: number,
    microsecond: number,
    offset: TimeSpan,
  );
  /** A date in another calendar, and a time to the millisecond. */
  constructor(
    year: number,
    month: number,
    day: number,
    hour: number,
    minute: number,
    second: number,
    millisecond: number,
    calendar: Calendar,
    offset: TimeSpan,
  );
  /** A date in another calendar, and a time to the microsecond. */
  constructor(
    year: number,
    month: number,
    day: number,
    hour: number,
    minute: number,
    second: number,
    millisecond: number,
    microsecond: number,
    calendar: Calendar,
    offset: TimeSpan,
  );
  constructor(...args: unknown[]) {
    super();
    const [first, second] = args;
    let [clock, offset] = [ZERO, 0];
    if (first instanceof DateTime) [clock, offset] = [first[ticksKey], offsetFor(first, second)];
    else if (args.length > 0) [offset, clock] = [offsetArgument(args.pop()), momentOf(args)];
    this[ticksKey] = inRange(addMinutes(clock, -offset), "offset");
    this[offsetKey] = offset;
  }

  /**
   * Reads what `toJSON` writes, in any culture: ISO 8601. With no offset, it has the local one.
   * @throws {@link FormatException} for other text.
   */
  static fromJSON(this: void, json: unknown): DateTimeOffset {
    return timeFromJson(json, "DateTimeOffset", DATE_AND_TIME, (text) =>
      parser().read(text, invariantDateSymbols(), 0),
    );
  }

  /** The present, at the host's offset. */
  static get Now(): DateTimeOffset {
    return DateTimeOffset.UtcNow.ToLocalTime();
  }

  /** The present, at offset zero. */
  static get UtcNow(): DateTimeOffset {
    return dateTimeOffsetOf(utcNow(), 0);
  }

  /** The instant of a JavaScript Date, at offset zero. */
  static fromDate(date: Date): DateTimeOffset {
    return dateTimeOffsetOf(instantOf(date), 0);
  }

  /** The instant that is so many seconds after 1970 began in UTC. */
  static FromUnixTimeSeconds(seconds: bigint | number): DateTimeOffset {
    return fromUnixTime(seconds, 1000, "seconds");
  }

  /** The instant that is so many milliseconds after 1970 began in UTC. */
  static FromUnixTimeMilliseconds(milliseconds: bigint | number): DateTimeOffset {
    return fromUnixTime(milliseconds, 1, "milliseconds");
  }

  /** The instant of a Windows file time, at the host's offset. */
  static FromFileTime(fileTime: bigint | number): DateTimeOffset {
    return dateTimeOffsetOf(fromFileTime(fileTime), 0).ToLocalTime();
  }

  /** -1, 0 or 1, as `first` is before, at the same instant as or after `second`. */
  static Compare(first: DateTimeOffset, second: DateTimeOffset): number {
    return compare(operand(first, DateTimeOffset, "first"), operand(second, DateTimeOffset, "second"));
  }

  /**
   * Reads what `DateTime.Parse` does, and keeps the offset. A text without one gets the host's.
   * @throws {@link FormatException} when it cannot be read.
   */
  static Parse(input: string, provider?: IFormatProvider | null, styles?: DateTimeStyles): DateTimeOffset {
    return parse(parser(), input, provider, styles);
  }

  /**
   * Reads a text that follows a standard or custom format exactly, or any one of several.
   * @throws {@link FormatException} when it does not.
   */
  static ParseExact(
    input: string,
    format: string | readonly string[],
    provider?: IFormatProvider | null,
    styles?: DateTimeStyles,
  ): DateTimeOffset {
    return parseExact(parser(), input, format, provider, styles);
  }

  /** Like `Parse`, but returns false for bad text, and then sets `result` to `MinValue`. */
  static TryParse(input: string | null | undefined, result: Ref<DateTimeOffset>): boolean;
  /** Like `Parse`, in a culture. */
  static TryParse(
    input: string | null | undefined,
    provider: IFormatProvider | null,
    result: Ref<DateTimeOffset>,
  ): boolean;
  /** Like `Parse`, in a culture and with styles. */
  static TryParse(
    input: string | null | undefined,
    provider: IFormatProvider | null,
    styles: DateTimeStyles,
    result: Ref<DateTimeOffset>,
  ): boolean;
  static TryParse(input: unknown, ...rest: unknown[]): boolean {
    return tryParse(parser(), input, rest);
  }

  /** Like `ParseExact`, but returns false for bad text or a bad format. */
  static TryParseExact(
    input: string | null | undefined,
    format: string | readonly string[] | null,
    provider: IFormatProvider | null,
    styles: DateTimeStyles,
    result: Ref<DateTimeOffset>,
  ): boolean;
  static TryParseExact(input: unknown, format: unknown, ...rest: unknown[]): boolean {
    return tryParseExact(parser(), input, format, rest);
  }

  /** How far the clock is ahead of UTC. */
  get Offset(): TimeSpan {
    return offsetSpan(this[offsetKey]);
  }

  /** The offset in minutes. */
  get TotalOffsetMinutes(): number {
    return this[offsetKey];
  }

  /** The clock reading, with an unspecified kind. */
  get DateTime(): DateTime {
    return dateTimeOf(clockOf(this));
  }

  /** The instant in UTC. */
  get UtcDateTime(): DateTime {
    return dateTimeOf(this[ticksKey], DateTimeKind.Utc);
  }

  /** The instant on the host's clock. */
  get LocalDateTime(): DateTime {
    return localTimeAt(this[ticksKey]);
  }

  /** The ticks of the clock reading. */
  get Ticks(): bigint {
    return toBigInt(clockOf(this));
  }

  /** The ticks of the instant in UTC. */
  get UtcTicks(): bigint {
    return toBigInt(this[ticksKey]);
  }

  /** The start of the clock's day. */
  get Date(): DateTime {
    return this.DateTime.Date;
  }

  /** The time since the clock's midnight. */
  get TimeOfDay(): TimeSpan {
    return this.DateTime.TimeOfDay;
  }

  /** From 1 to 9999. */
  get Year(): number {
    return dateOf(clockOf(this).days).year;
  }

  /** From 1 to 12. */
  get Month(): number {
    return dateOf(clockOf(this).days).month;
  }

  /** The day of the month, from 1. */
  get Day(): number {
    return dateOf(clockOf(this).days).day;
  }

  /** From 1 to 366. */
  get DayOfYear(): number {
    return dayOfYearOf(clockOf(this).days);
  }

  /** The day of the week. */
  get DayOfWeek(): DayOfWeek {
    return dayOfWeekNumbered(weekdayOf(clockOf(this).days));
  }

  /** From 0 to 23. */
  get Hour(): number {
    return field(clockOf(this).rest, HOUR, 24);
  }

  /** From 0 to 59. */
  get Minute(): number {
    return field(clockOf(this).rest, MINUTE, 60);
  }

  /** From 0 to 59. */
  get Second(): number {
    return field(clockOf(this).rest, SECOND, 60);
  }

  /** From 0 to 999. */
  get Millisecond(): number {
    return field(clockOf(this).rest, MILLISECOND, 1000);
  }

  /** From 0 to 999. */
  get Microsecond(): number {
    return field(clockOf(this).rest, MICROSECOND, 1000);
  }

  /** From 0 to 900, in steps of 100. */
  get Nanosecond(): number {
    return field(clockOf(this).rest, 1, 10) * 100;
  }

  /** This, later by `timeSpan`. Like the other `Add…` methods, it keeps the offset and otherwise works as DateTime's. */
  Add(timeSpan: TimeSpan): DateTimeOffset {
    return moved(this, this.DateTime.Add(timeSpan));
  }

  /** Adds whole years. */
  AddYears(years: number): DateTimeOffset {
    return moved(this, this.DateTime.AddYears(years));
  }

  /** Adds whole months. */
  AddMonths(months: number): DateTimeOffset {
    return moved(this, this.DateTime.AddMonths(months));
  }

  /** Adds days, which may have a fraction. */
  AddDays(days: number): DateTimeOffset {
    return moved(this, this.DateTime.AddDays(days));
  }

  /** Adds hours, which may have a fraction. */
  AddHours(hours: number): DateTimeOffset {
    return moved(this, this.DateTime.AddHours(hours));
  }

  /** Adds minutes, which may have a fraction. */
  AddMinutes(minutes: number): DateTimeOffset {
    return moved(this, this.DateTime.AddMinutes(minutes));
  }

  /** Adds seconds, which may have a fraction. */
  AddSeconds(seconds: number): DateTimeOffset {
    return moved(this, this.DateTime.AddSeconds(seconds));
  }

  /** Adds milliseconds, which may have a fraction. */
  AddMilliseconds(milliseconds: number): DateTimeOffset {
    return moved(this, this.DateTime.AddMilliseconds(milliseconds));
  }

  /** Adds microseconds, which may have a fraction. */
  AddMicroseconds(microseconds: number): DateTimeOffset {
    return moved(this, this.DateTime.AddMicroseconds(microseconds));
  }

  /** Adds ticks. */
  AddTicks(ticks: bigint | number): DateTimeOffset {
    return moved(this, this.DateTime.AddTicks(ticks));
  }

  /** The time from the instant `value` to this. */
  Subtract(value: DateTimeOffset): TimeSpan;
  /** This, earlier by `value`. */
  Subtract(value: TimeSpan): DateTimeOffset;
  Subtract(value: DateTimeOffset | TimeSpan): TimeSpan | DateTimeOffset {
    if (value instanceof DateTimeOffset) return timeSpanOf(subtract(this[ticksKey], value[ticksKey]));
    if (!(value instanceof TimeSpan)) throw wrongType(value, "value", "a DateTimeOffset or a TimeSpan");
    return moved(this, this.DateTime.Subtract(value));
  }

  /** The same instant at another offset. */
  ToOffset(offset: TimeSpan): DateTimeOffset {
    const clock = inRange(add(this[ticksKey], operand(offset, TimeSpan, "offset")), "t");
    return new DateTimeOffset(dateTimeOf(clock), offset);
  }

  /** The same instant at the host's offset. */
  ToLocalTime(): DateTimeOffset {
    const offset = localOffsetAt(this[ticksKey]);
    return dateTimeOffsetOf(addMinutes(clampToRange(addMinutes(this[ticksKey], offset)), -offset), offset);
  }

  /** The same instant at offset zero. */
  ToUniversalTime(): DateTimeOffset {
    return dateTimeOffsetOf(this[ticksKey], 0);
  }

  /** Whole seconds since 1970 began in UTC, rounded down. */
  ToUnixTimeSeconds(): bigint {
    return BigInt(Math.floor(toUnixMilliseconds(this[ticksKey]) / 1000));
  }

  /** Whole milliseconds since 1970 began in UTC, rounded down. */
  ToUnixTimeMilliseconds(): bigint {
    return BigInt(toUnixMilliseconds(this[ticksKey]));
  }

  /** The Windows file time. */
  ToFileTime(): bigint {
    return toFileTime(this[ticksKey]);
  }

  /** The same instant as a JavaScript Date, cut to the millisecond. */
  toDate(): Date {
    return new Date(toUnixMilliseconds(this[ticksKey]));
  }

  /** Whether both the instant and the offset are the same. */
  EqualsExact(other: DateTimeOffset): boolean {
    return this.Equals(other) && this[offsetKey] === other[offsetKey];
  }

  /**
   * Orders by instant. Null comes first. A DateTime is converted, as C# does it.
   * @throws {@link ArgumentException} when `value` is of any other type.
   */
  CompareTo(value: unknown): number {
    return compareWith(this, implicitly(value), DateTimeOffset);
  }

  /** Whether `value` is a DateTimeOffset of the same instant, at any offset, or a DateTime that converts to one. */
  override Equals(value: unknown): boolean {
    const other = implicitly(value);
    return other instanceof DateTimeOffset && compare(this[ticksKey], other[ticksKey]) === 0;
  }

  /** A hash code that agrees with `Equals`. */
  override GetHashCode(): number {
    return hashTicks(this[ticksKey]);
  }

  /** This value itself, since it cannot change. */
  override copy(): this {
    return this;
  }

  /** The short date, the long time and the offset, in the provider's culture. */
  override ToString(provider: IFormatProvider | null): string;
  /**
   * By any format of DateTime but `U`. Under `r` and `u` the time is converted to UTC.
   * @throws {@link FormatException} when the format is not valid.
   */
  override ToString(format?: string | null, provider?: IFormatProvider | null): string;
  override ToString(format?: FormatOrProvider, provider?: IFormatProvider | null): string {
    return formatDate(clockOf(this), this[offsetKey], formatOf(format), symbolsOf(format, provider));
  }

  /** The text that `Intl` gives, as for a Date; the clock is shown as it stands, unless the options ask for a zone. With no arguments, it is `ToString()`. */
  override toLocaleString(locales?: Intl.LocalesArgument, options?: Intl.DateTimeFormatOptions): string {
    if (locales === undefined && options === undefined) return this.ToString();
    if (asksForZone(options)) return this.toDate().toLocaleString(locales, options);
    return clockInLocale(clockOf(this), "toLocaleString", locales, options);
  }

  /** ISO 8601, as System.Text.Json writes it. */
  toJSON(): string {
    return formatInvariant(clockOf(this), this[offsetKey], JSON_PATTERN);
  }

  /** The instant's ticks for `<` and `>`, and the text for `+` and templates. */
  [Symbol.toPrimitive](hint: string): string | bigint {
    return hint === "number" ? this.UtcTicks : this.ToString();
  }

  [inspect](): string {
    return `DateTimeOffset ${this.toJSON()}`;
  }
}

const parser = /* @__PURE__ */ once(() => dateTimeOffsetParser(dateTimeOffsetOf));

export function dateTimeOffsetOf(utc: Ticks, offset: number): DateTimeOffset {
  const value = Object.create(DateTimeOffset.prototype) as {
    -readonly [Key in keyof DateTimeOffset]: DateTimeOffset[Key];
  };
  value[ticksKey] = utc;
  value[offsetKey] = offset;
  return value as DateTimeOffset;
}

/** C#'s conversion from a DateTime, for the members that take any value: there the compiler cannot ask for it. */
function implicitly(value: unknown): unknown {
  return value instanceof DateTime ? new DateTimeOffset(value) : value;
}

function clockOf(time: DateTimeOffset): Ticks {
  return addMinutes(time[ticksKey], time[offsetKey]);
}

function moved(time: DateTimeOffset, clock: DateTime): DateTimeOffset {
  return dateTimeOffsetOf(inRange(addMinutes(clock[ticksKey], -time[offsetKey]), "offset"), time[offsetKey]);
}

function fromUnixTime(count: unknown, milliseconds: number, name: string): DateTimeOffset {
  return dateTimeOffsetOf(inRange(fromUnixMilliseconds(Number(longArgument(count, name)) * milliseconds), name), 0);
}

/** The offset that goes with a DateTime. One that is given must agree with its kind. */
function offsetFor(time: DateTime, given: unknown): number {
  if (given != null && time.Kind === DateTimeKind.Unspecified) return offsetArgument(given);
  const own = time.Kind === DateTimeKind.Utc ? 0 : localOffsetOf(time[ticksKey], time[daylightKey]);
  if (given == null || offsetSpan(own).Equals(given)) return own;
  const cause = `a ${time.Kind.ToString()} time has the offset ${offsetSpan(own).ToString()}`;
  throw new ArgumentException(
    `The offset cannot be ${timeSpanOf(operand(given, TimeSpan, "offset")).ToString()}: ${cause}.`,
    "offset",
  );
}
