import { invariantDateSymbols } from "./Globalization/internal/cultures/date-symbols.js";
import { formatOf, type FormatOrProvider } from "./Globalization/internal/date-format/arguments.js";
import { IConvertible } from "./IConvertible.js";
import { hasMethodGroups } from "./internal/runtime/method-groups.js";
import { DATE_AND_TIME, timeFromJson } from "./internal/time/json.js";
import { asksForZone, clockInLocale } from "./internal/time/locale-text.js";
import { implement } from "./internal/types/declarations.js";
import type { Ref } from "../language/ref.js";
import type { DateOnly } from "./DateOnly.js";
import { DateTimeKind } from "./DateTimeKind.js";
import { dayOfWeekNumbered, type DayOfWeek } from "./DayOfWeek.js";
import { checkEnum } from "./Enum.js";
import type { Calendar } from "./Globalization/Calendar.js";
import type { Zoning } from "./Globalization/internal/date-format/custom.js";
import { formatDate, formatEvery, formatInvariant, symbolsOf } from "./Globalization/internal/date-format/format.js";
import { JSON_PATTERN } from "./Globalization/internal/date-format/standard.js";
import { parse, parseExact, tryParse, tryParseExact } from "./Globalization/internal/date-parse/overloads.js";
import { dateTimeParser } from "./Globalization/internal/date-parse/parsers.js";
import { DateTimeStyles } from "./Globalization/DateTimeStyles.js";
import { IComparable } from "./IComparable.js";
import { IEquatable } from "./IEquatable.js";
import type { IFormatProvider } from "./IFormatProvider.js";
import { IFormattable } from "./IFormattable.js";
import { checkRange, wrongType } from "./internal/runtime/guards.js";
import { once } from "./internal/runtime/once.js";
import { fullName, inspect } from "./internal/runtime/symbols.js";
import { fromBinary, toBinary } from "./internal/time/binary.js";
import { momentOf } from "./internal/time/construction.js";
import { plusMonths, plusUnits, plusYears } from "./internal/time/date-arithmetic.js";
import { fromFileTime, fromOleDate, toFileTime, toOleDate } from "./internal/time/encodings.js";
import { dateOf, dayOfYearOf, daysInMonth, isLeapYear, weekdayOf } from "./internal/time/gregorian.js";
import { daylightKey, kindKey, ticksKey } from "./internal/time/keys.js";
import { isLocalDaylight, isRepeatedDaylight, localOffsetAt, localOffsetOf } from "./internal/time/local-time.js";
import { compareWith, hashTicks, operand } from "./internal/time/operands.js";
import { clampToRange, inRange, ticksArgument } from "./internal/time/parts.js";
import {
  add,
  addMinutes,
  compare,
  DAY,
  field,
  HOUR,
  MICROSECOND,
  MILLISECOND,
  MINUTE,
  SECOND,
  subtract,
  toBigInt,
  type Ticks,
} from "./internal/time/ticks.js";
import { instantOf, toUnixMilliseconds, utcNow } from "./internal/time/utc-date.js";
import type { TimeOnly } from "./TimeOnly.js";
import { TimeSpan, timeSpanOf } from "./TimeSpan.js";
import { ValueType } from "./ValueType.js";
import { TypeCode } from "./TypeCode.js";

/**
 * A date and a time of day, from the year 1 to 9999, in 100 ns ticks. It is immutable, and `<` and `>` work on it. As in
 * .NET, arithmetic and comparison go by the clock reading alone, whatever the {@link DateTime.Kind}.
 *
 * @example
 * ```ts
 * import { Console, DateTime } from "tscorlib/System";
 *
 * const due = new DateTime(2024, 1, 31, 14, 30, 0).AddMonths(1);
 * Console.WriteLine(due.ToString("yyyy-MM-dd HH:mm")); // 2024-02-29 14:30
 * Console.WriteLine(due.Subtract(DateTime.fromJSON("2024-02-01")).Days); // 28
 * ```
 */
export class DateTime extends ValueType implements IComparable, IEquatable<DateTime>, IFormattable {
  static override [fullName] = "System.DateTime";

  static {
    implement(this, IComparable, IConvertible, IEquatable, IFormattable);
    hasMethodGroups(this);
  }

  /** The start of 0001-01-01. */
  static readonly MinValue: DateTime = new DateTime();
  /** The last tick of 9999-12-31. */
  static readonly MaxValue: DateTime = new DateTime(3_155_378_975_999_999_999n);
  /** The start of 1970-01-01, in UTC. */
  static readonly UnixEpoch: DateTime = new DateTime(1970, 1, 1, 0, 0, 0, DateTimeKind.Utc);

  /** @internal */
  declare readonly [ticksKey]: Ticks;
  /** @internal */
  declare readonly [kindKey]: DateTimeKind;
  /** @internal */
  declare readonly [daylightKey]: boolean;

  /** The start of 0001-01-01. */
  constructor();
  /** A number of ticks since the start of 0001-01-01. */
  constructor(ticks: bigint | number, kind?: DateTimeKind);
  /**
   * The start of a day. Months count from 1.
   * @throws {@link ArgumentOutOfRangeException} when there is no such date.
   */
  constructor(year: number, month: number, day: number);
  /** A date and a time to the second. */
  constructor(
    year: number,
    month: number,
    day: number,
    hour: number,
    minute: number,
    second: number,
    kind?: DateTimeKind,
  );
  /** A date and a time to the millisecond. */
  constructor(
    year: number,
    month: number,
    day: number,
    hour: number,
    minute: number,
    second: number,
    millisecond: number,
    kind?: DateTimeKind,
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
    kind?: DateTimeKind,
  );
  /** The start of a day in another calendar. */
  constructor(year: number, month: number, day: number, calendar: Calendar);
  /** A date in another calendar, and a time to the second. */
  constructor(
    year: number,
    month: number,
    day: number,
    hour: number,
    minute: number,
    second: number,
    calendar: Calendar,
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
    kind?: DateTimeKind,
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
    kind?: DateTimeKind,
  );
  /** A time of day on a date. */
  constructor(date: DateOnly, time: TimeOnly, kind?: DateTimeKind);
  constructor(...args: unknown[]) {
    super();
    const kind = args.at(-1) instanceof DateTimeKind ? args.pop() : undefined;
    this[ticksKey] = momentOf(args);
    if (kind !== undefined) checkEnum(kind, DateTimeKind, "kind");
    this[kindKey] = kind ?? DateTimeKind.Unspecified;
    this[daylightKey] = false;
  }

  /**
   * Reads what `toJSON` writes, in any culture: ISO 8601. `Z` gives UTC, and an offset gives local time.
   * @throws {@link FormatException} for other text.
   */
  static fromJSON(this: void, json: unknown): DateTime {
    return timeFromJson(json, "DateTime", DATE_AND_TIME, (text) =>
      parser().read(text, invariantDateSymbols(), DateTimeStyles.RoundtripKind),
    );
  }

  /** The present, on the host's clock. */
  static get Now(): DateTime {
    return localTimeAt(utcNow());
  }

  /** The present, in UTC. */
  static get UtcNow(): DateTime {
    return dateTimeOf(utcNow(), DateTimeKind.Utc);
  }

  /** The start of the present day, on the host's clock. */
  static get Today(): DateTime {
    return DateTime.Now.Date;
  }

  /** The instant of a JavaScript Date, in UTC. */
  static fromDate(date: Date): DateTime {
    return dateTimeOf(instantOf(date), DateTimeKind.Utc);
  }

  /** The same clock reading with another kind. Nothing is converted. */
  static SpecifyKind(value: DateTime, kind: DateTimeKind): DateTime {
    checkEnum(kind, DateTimeKind, "kind");
    return dateTimeOf(operand(value, DateTime, "value"), kind);
  }

  /** Whether the year has a 29 February. */
  static IsLeapYear(year: number): boolean {
    checkRange(year, 1, 9999, "year");
    return isLeapYear(year);
  }

  /** From 28 to 31. */
  static DaysInMonth(year: number, month: number): number {
    checkRange(month, 1, 12, "month");
    checkRange(year, 1, 9999, "year");
    return daysInMonth(year, month);
  }

  /** -1, 0 or 1, as `t1` reads earlier than, the same as or later than `t2`. */
  static Compare(t1: DateTime, t2: DateTime): number {
    return compare(operand(t1, DateTime, "t1"), operand(t2, DateTime, "t2"));
  }

  /** The local time of a Windows file time: ticks since 1601 in UTC. */
  static FromFileTime(fileTime: bigint | number): DateTime {
    return localTimeAt(fromFileTime(fileTime));
  }

  /** The UTC time of a Windows file time. */
  static FromFileTimeUtc(fileTime: bigint | number): DateTime {
    return dateTimeOf(fromFileTime(fileTime), DateTimeKind.Utc);
  }

  /** Reads an OLE Automation date, as Excel and COM have them: days since 1899-12-30. */
  static FromOADate(d: number): DateTime {
    return dateTimeOf(fromOleDate(d), DateTimeKind.Unspecified);
  }

  /** Reads what `ToBinary` gave. A local time keeps its instant, in the host's zone. */
  static FromBinary(dateData: bigint | number): DateTime {
    return fromBinary(dateData, dateTimeOf);
  }

  /**
   * Reads a date, a time or both, in ISO 8601 or as the culture writes them. A text with a zone gives local time,
   * unless the styles say otherwise. A missing date is today, and a missing year this one.
   * @throws {@link FormatException} when it cannot be read.
   */
  static Parse(s: string, provider?: IFormatProvider | null, styles?: DateTimeStyles): DateTime {
    return parse(parser(), s, provider, styles);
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
  ): DateTime {
    return parseExact(parser(), s, format, provider, style);
  }

  /** Like `Parse`, but returns false for bad text, and then sets `result` to `MinValue`. */
  static TryParse(s: string | null | undefined, result: Ref<DateTime>): boolean;
  /** Like `Parse`, in a culture. */
  static TryParse(s: string | null | undefined, provider: IFormatProvider | null, result: Ref<DateTime>): boolean;
  /** Like `Parse`, in a culture and with styles. */
  static TryParse(
    s: string | null | undefined,
    provider: IFormatProvider | null,
    styles: DateTimeStyles,
    result: Ref<DateTime>,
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
    result: Ref<DateTime>,
  ): boolean;
  static TryParseExact(s: unknown, format: unknown, ...rest: unknown[]): boolean {
    return tryParseExact(parser(), s, format, rest);
  }

  /** Ticks since the start of 0001-01-01. */
  get Ticks(): bigint {
    return toBigInt(this[ticksKey]);
  }

  /** Which clock this was read from. */
  get Kind(): DateTimeKind {
    return this[kindKey];
  }

  /** The start of the day, with the same kind. */
  get Date(): DateTime {
    return moved(this, { days: this[ticksKey].days, rest: 0 });
  }

  /** The time since midnight. */
  get TimeOfDay(): TimeSpan {
    return timeSpanOf({ days: 0, rest: this[ticksKey].rest });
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

  /**
   * This, later by `value`. Like the other `Add…` methods, it keeps the kind and takes no notice of daylight saving.
   * @throws {@link ArgumentOutOfRangeException} when the result is outside the years 1 to 9999.
   */
  Add(value: TimeSpan): DateTime {
    return moved(this, inRange(add(this[ticksKey], operand(value, TimeSpan, "value")), "value"));
  }

  /** Adds whole years. 29 February becomes the 28th in a common year. */
  AddYears(value: number): DateTime {
    return moved(this, plusYears(this[ticksKey], value));
  }

  /** Adds whole months. A day that the month reached does not have becomes its last. */
  AddMonths(months: number): DateTime {
    return moved(this, plusMonths(this[ticksKey], months));
  }

  /** Adds days. A fraction is cut to the tick or, in the framework profile, rounded to the millisecond. */
  AddDays(value: number): DateTime {
    return moved(this, plusUnits(this[ticksKey], value, DAY));
  }

  /** Adds hours, which may have a fraction. */
  AddHours(value: number): DateTime {
    return moved(this, plusUnits(this[ticksKey], value, HOUR));
  }

  /** Adds minutes, which may have a fraction. */
  AddMinutes(value: number): DateTime {
    return moved(this, plusUnits(this[ticksKey], value, MINUTE));
  }

  /** Adds seconds, which may have a fraction. */
  AddSeconds(value: number): DateTime {
    return moved(this, plusUnits(this[ticksKey], value, SECOND));
  }

  /** Adds milliseconds, which may have a fraction. */
  AddMilliseconds(value: number): DateTime {
    return moved(this, plusUnits(this[ticksKey], value, MILLISECOND));
  }

  /** Adds microseconds, which may have a fraction. */
  AddMicroseconds(value: number): DateTime {
    return moved(this, plusUnits(this[ticksKey], value, MICROSECOND));
  }

  /** Adds ticks. */
  AddTicks(value: bigint | number): DateTime {
    return moved(this, inRange(add(this[ticksKey], ticksArgument(value, "value")), "value"));
  }

  /** The time from `value` to this. */
  Subtract(value: DateTime): TimeSpan;
  /** This, earlier by `value`. */
  Subtract(value: TimeSpan): DateTime;
  Subtract(value: DateTime | TimeSpan): TimeSpan | DateTime {
    if (value instanceof DateTime) return timeSpanOf(subtract(this[ticksKey], value[ticksKey]));
    if (!(value instanceof TimeSpan)) throw wrongType(value, "value", "a DateTime or a TimeSpan");
    return moved(this, inRange(subtract(this[ticksKey], value[ticksKey]), "value"));
  }

  /** The same instant on the host's clock. An unspecified kind counts as UTC. */
  ToLocalTime(): DateTime {
    return this[kindKey] === DateTimeKind.Local ? this : localTimeAt(this[ticksKey]);
  }

  /** The same instant in UTC. An unspecified kind counts as local. */
  ToUniversalTime(): DateTime {
    return dateTimeOf(clampToRange(instantOfTime(this)), DateTimeKind.Utc);
  }

  /** The same instant as a JavaScript Date, cut to the millisecond. An unspecified kind counts as local. */
  toDate(): Date {
    return new Date(toUnixMilliseconds(instantOfTime(this)));
  }

  /** The Windows file time. An unspecified kind counts as local. */
  ToFileTime(): bigint {
    return toFileTime(this.ToUniversalTime()[ticksKey]);
  }

  /** The Windows file time. An unspecified kind counts as UTC. */
  ToFileTimeUtc(): bigint {
    return this[kindKey] === DateTimeKind.Local ? this.ToFileTime() : toFileTime(this[ticksKey]);
  }

  /** The ticks and the kind in one number, for `FromBinary`. */
  ToBinary(): bigint {
    return toBinary(this[kindKey] === DateTimeKind.Local ? instantOfTime(this) : this[ticksKey], this[kindKey]);
  }

  /** Whether the host's zone is in daylight time at this clock reading. It never is for a UTC time. */
  IsDaylightSavingTime(): boolean {
    return this[kindKey] !== DateTimeKind.Utc && isLocalDaylight(this[ticksKey], this[daylightKey]);
  }

  /** The OLE Automation date, to the millisecond. */
  ToOADate(): number {
    return toOleDate(this[ticksKey]);
  }

  /**
   * Orders by clock reading. Null comes first.
   * @throws {@link ArgumentException} when `value` is not a DateTime.
   */
  CompareTo(value: unknown): number {
    return compareWith(this, value, DateTime);
  }

  /** Whether `value` is a DateTime of the same ticks. The kind does not count. */
  override Equals(value: unknown): boolean {
    return value instanceof DateTime && compare(this[ticksKey], value[ticksKey]) === 0;
  }

  /** `TypeCode.DateTime`. */
  GetTypeCode(): TypeCode {
    return TypeCode.DateTime;
  }

  /** A hash code of the ticks. */
  override GetHashCode(): number {
    return hashTicks(this[ticksKey]);
  }

  /** This value itself, since it cannot change. */
  override copy(): this {
    return this;
  }

  /** The short date and the long time, in the provider's culture. */
  override ToString(provider: IFormatProvider | null): string;
  /**
   * By a standard format of one letter, or a custom one such as `yyyy-MM-dd`. The default is `G`.
   * @throws {@link FormatException} when the format is not valid.
   */
  override ToString(format?: string | null, provider?: IFormatProvider | null): string;
  override ToString(format?: FormatOrProvider, provider?: IFormatProvider | null): string {
    return formatDate(this[ticksKey], zoningOf(this), formatOf(format), symbolsOf(format, provider));
  }

  /** The `D` format, in the current culture. */
  ToLongDateString(): string {
    return this.ToString("D");
  }

  /** The `d` format, in the current culture. */
  ToShortDateString(): string {
    return this.ToString("d");
  }

  /** The `T` format, in the current culture. */
  ToLongTimeString(): string {
    return this.ToString("T");
  }

  /** The `t` format, in the current culture. */
  ToShortTimeString(): string {
    return this.ToString("t");
  }

  /** The text by every pattern of every standard format. */
  GetDateTimeFormats(provider?: IFormatProvider | null): string[];
  /** The text by every pattern of one standard format. */
  GetDateTimeFormats(format: string, provider?: IFormatProvider | null): string[];
  GetDateTimeFormats(format?: FormatOrProvider, provider?: IFormatProvider | null): string[] {
    return formatEvery(this[ticksKey], zoningOf(this), formatOf(format), symbolsOf(format, provider));
  }

  /** The text that `Intl` gives, as for a Date; the clock is shown as it stands, unless the options ask for a zone. With no arguments, it is `ToString()`. */
  override toLocaleString(locales?: Intl.LocalesArgument, options?: Intl.DateTimeFormatOptions): string {
    if (locales === undefined && options === undefined) return this.ToString();
    if (asksForZone(options)) return this.toDate().toLocaleString(locales, options);
    return clockInLocale(this[ticksKey], "toLocaleString", locales, options);
  }

  /** ISO 8601, as System.Text.Json writes it. `Parse` with `RoundtripKind` reads it back. */
  toJSON(): string {
    return formatInvariant(this[ticksKey], zoningOf(this), JSON_PATTERN);
  }

  /** The ticks for `<` and `>`, and the text for `+` and templates. */
  [Symbol.toPrimitive](hint: string): string | bigint {
    return hint === "number" ? this.Ticks : this.ToString();
  }

  [inspect](): string {
    return `DateTime ${this.toJSON()}`;
  }
}

const KINDS = [DateTimeKind.Unspecified, DateTimeKind.Utc, DateTimeKind.Local];

const parser = /* @__PURE__ */ once(() => dateTimeParser(dateTimeOf));

export function dateTimeOf(clock: Ticks, kind = DateTimeKind.Unspecified, isDaylight = false): DateTime {
  const time = Object.create(DateTime.prototype) as { -readonly [Key in keyof DateTime]: DateTime[Key] };
  time[ticksKey] = clock;
  time[kindKey] = kind;
  time[daylightKey] = isDaylight;
  return time as DateTime;
}

function moved(time: DateTime, clock: Ticks): DateTime {
  return dateTimeOf(clock, time[kindKey], time[daylightKey]);
}

/** What the host's clock reads at an instant. It remembers its pass through a repeated hour, and so converts back. */
export function localTimeAt(utc: Ticks): DateTime {
  const offset = localOffsetAt(utc);
  const clock = addMinutes(utc, offset);
  return dateTimeOf(clampToRange(clock), DateTimeKind.Local, isRepeatedDaylight(clock, offset));
}

/** In UTC, and possibly a few hours out of range. */
export function instantOfTime(time: DateTime): Ticks {
  const clock = time[ticksKey];
  return time[kindKey] === DateTimeKind.Utc ? clock : addMinutes(clock, -localOffsetOf(clock, time[daylightKey]));
}

function zoningOf(time: DateTime): Zoning {
  // By number, since a test runner that prints a difference works on a deep copy, whose kind is a copy too.
  return time[daylightKey] ? "daylight" : (KINDS[time[kindKey].value] as DateTimeKind);
}
