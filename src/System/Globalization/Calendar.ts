import { ArgumentException } from "../ArgumentException.js";
import { ArgumentOutOfRangeException } from "../ArgumentOutOfRangeException.js";
import { DateTime, dateTimeOf } from "../DateTime.js";
import { DateTimeKind } from "../DateTimeKind.js";
import { DayOfWeek } from "../DayOfWeek.js";
import { ICloneable } from "../ICloneable.js";
import { implement } from "../internal/types/declarations.js";
import { NotSupportedException } from "../NotSupportedException.js";
import { Object as SystemObject } from "../Object.js";
import {
  checkNonNegative,
  checkNumber,
  checkRange,
  INT32_MAX,
  INT32_MIN,
  wrongType,
} from "../internal/runtime/guards.js";
import { fullName, inspect } from "../internal/runtime/symbols.js";
import { plusMonths } from "../internal/time/date-arithmetic.js";
import { enumNumber } from "../internal/time/enum-argument.js";
import { LAST_DAY, type CalendarDate } from "../internal/time/gregorian.js";
import { rulesKey, ticksKey } from "../internal/time/keys.js";
import { operand } from "../internal/time/operands.js";
import { checkedFraction, checkedTimeOfDay } from "../internal/time/parts.js";
import { roundToMilliseconds } from "../internal/time/spans.js";
import { add, DAY, HOUR, MILLISECOND, MINUTE, SECOND, ticksOfUnits, type Ticks } from "../internal/time/ticks.js";
import { MILLISECONDS_PER_DAY } from "../internal/time/utc-date.js";
import { CalendarAlgorithmType } from "./CalendarAlgorithmType.js";
import { CalendarWeekRule } from "./CalendarWeekRule.js";
import {
  dateIn,
  fullYear,
  twoDigitYearMaxOf,
  UM_AL_QURA,
  type CalendarRules,
  type CalendarSettings,
  type Era,
} from "./internal/calendars/rules.js";
import { weekOfYear } from "./internal/calendars/weeks.js";
import { checkWritable } from "./internal/cultures/read-only.js";

const ONE_ERA: readonly Era[] = [{ number: 1, firstDay: 0, yearsBefore: 0 }];

/** By CalendarWeekRule: how many days of the first week must lie in the year. */
const LEAST_DAYS = [1, 7, 4];

/**
 * A way of dividing time into years, months and days. A DateTime is always Gregorian: a calendar gives its parts in
 * other terms, and builds one from them. An `era` argument counts from 1, and 0 or none means the current one.
 * A date or a part that the calendar does not cover throws {@link ArgumentOutOfRangeException}.
 *
 * @example
 * ```ts
 * import { Console, DateTime } from "tscorlib/System";
 * import { PersianCalendar } from "tscorlib/System/Globalization";
 *
 * const persian = new PersianCalendar();
 * Console.WriteLine(persian.GetYear(new DateTime(2024, 3, 20))); // 1403
 * Console.WriteLine("{0:yyyy-MM-dd}", persian.ToDateTime(1403, 12, 30, 0, 0, 0, 0)); // 2025-03-20
 * ```
 */
export abstract class Calendar extends SystemObject implements ICloneable {
  static override [fullName] = "System.Globalization.Calendar";

  static {
    implement(this, ICloneable);
  }

  /** Stands for the current era. */
  static readonly CurrentEra: number = 0;

  readonly [rulesKey]: CalendarSettings;
  #isReadOnly = false;

  /** @internal */
  protected constructor(rules: CalendarRules) {
    super();
    if ((rules as CalendarRules | undefined) === undefined)
      throw new NotSupportedException("Cannot derive from Calendar itself: derive from one of the calendars instead.");
    this[rulesKey] = { rules, twoDigitYearMax: null };
  }

  /** `calendar` itself if it is read-only, or else a read-only copy. */
  static ReadOnly(calendar: Calendar): Calendar {
    if (!(calendar instanceof Calendar)) throw wrongType(calendar, "calendar", "a Calendar");
    if (calendar.#isReadOnly) return calendar;
    const copy = calendar.Clone();
    copy.#isReadOnly = true;
    return copy;
  }

  /** Whether setting `TwoDigitYearMax` throws {@link InvalidOperationException}. */
  get IsReadOnly(): boolean {
    return this.#isReadOnly;
  }

  /** The numbers of the eras, latest first. */
  get Eras(): number[] {
    return this.#eras.map(({ number }) => number);
  }

  /** Whether it follows the sun, the moon or both. */
  get AlgorithmType(): CalendarAlgorithmType {
    if (this.#rules.monthsInYear) return CalendarAlgorithmType.LunisolarCalendar;
    return this.#rules.commonYear < 365 ? CalendarAlgorithmType.LunarCalendar : CalendarAlgorithmType.SolarCalendar;
  }

  /** The first moment that the calendar covers. */
  get MinSupportedDateTime(): DateTime {
    return this.#result({ days: this.#rules.firstDay, rest: 0 });
  }

  /** The last moment that the calendar covers. */
  get MaxSupportedDateTime(): DateTime {
    return this.#result({ days: this.#rules.lastDay, rest: DAY - 1 });
  }

  /** The last of the hundred years in which a two-digit year falls. */
  get TwoDigitYearMax(): number {
    return twoDigitYearMaxOf(this[rulesKey]);
  }

  set TwoDigitYearMax(value: number) {
    checkWritable(this, "TwoDigitYearMax");
    if (value !== 99)
      checkRange(value, this.#rules === UM_AL_QURA ? this.#rules.minYear : 99, this.#rules.maxYear, "value");
    this[rulesKey].twoDigitYearMax = value;
  }

  /** Puts a year below 100 in the hundred years that end with `TwoDigitYearMax`. */
  ToFourDigitYear(year: number): number {
    checkNonNegative(year, "year");
    if (year >= 100) this.#yearOf(year);
    return fullYear(this[rulesKey], year);
  }

  /** The moment with these parts in this calendar. */
  ToDateTime(
    year: number,
    month: number,
    day: number,
    hour: number,
    minute: number,
    second: number,
    millisecond: number,
    era?: number,
  ): DateTime {
    checkRange(day, 1, this.GetDaysInMonth(year, month, era), "day");
    const rest = checkedTimeOfDay(hour, minute, second) + checkedFraction(millisecond);
    return this.#result({ days: this.#rules.dayNumberOf(this.#yearOf(year, era), month, day), rest });
  }

  /** The era, from 1. */
  GetEra(time: DateTime): number {
    this.#dateOf(time);
    return (this.#eras.find(({ firstDay }) => firstDay <= time[ticksKey].days) as Era).number;
  }

  /** The year of the era. */
  GetYear(time: DateTime): number {
    const { year } = this.#dateOf(time);
    // A lunar year that began before its era did keeps its number in the era before.
    const era = this.#eras.find(({ firstDay, yearsBefore }) => firstDay <= time[ticksKey].days && yearsBefore < year);
    return year - (era as Era).yearsBefore;
  }

  /** The month, from 1. */
  GetMonth(time: DateTime): number {
    return this.#dateOf(time).month;
  }

  /** The day of the month, from 1. */
  GetDayOfMonth(time: DateTime): number {
    return this.#dateOf(time).day;
  }

  /** The day of the year, from 1. */
  GetDayOfYear(time: DateTime): number {
    const { year } = this.#dateOf(time);
    return time[ticksKey].days - this.#rules.dayNumberOf(year, 1, 0);
  }

  /** The week of the year, from 1. Late December is never in week 1: {@link ISOWeek} follows ISO 8601. */
  GetWeekOfYear(time: DateTime, rule: CalendarWeekRule, firstDayOfWeek: DayOfWeek): number {
    const firstWeekday = enumNumber(firstDayOfWeek, DayOfWeek, 6, "firstDayOfWeek");
    const leastDays = LEAST_DAYS[enumNumber(rule, CalendarWeekRule, 2, "rule")] as number;
    return weekOfYear(this.#rules, operand(time, DateTime, "time"), firstWeekday, leastDays);
  }

  /** The day of the week. */
  GetDayOfWeek(time: DateTime): DayOfWeek {
    return checkTime(time).DayOfWeek;
  }

  /** The hour, from 0 to 23. */
  GetHour(time: DateTime): number {
    return checkTime(time).Hour;
  }

  /** The minute. */
  GetMinute(time: DateTime): number {
    return checkTime(time).Minute;
  }

  /** The second. */
  GetSecond(time: DateTime): number {
    return checkTime(time).Second;
  }

  /** The whole milliseconds. */
  GetMilliseconds(time: DateTime): number {
    return checkTime(time).Millisecond;
  }

  /** How many months the year has. The last year may be cut short where DateTime ends. */
  GetMonthsInYear(year: number, era?: number): number {
    return this.#monthsIn(this.#yearOf(year, era));
  }

  /** How many days the month has. */
  GetDaysInMonth(year: number, month: number, era?: number): number {
    checkRange(month, 1, this.GetMonthsInYear(year, era), "month");
    return this.#rules.daysInMonth(this.#yearOf(year, era), month);
  }

  /** How many days the year has. */
  GetDaysInYear(year: number, era?: number): number {
    const [rules, counted] = [this.#rules, this.#yearOf(year, era)];
    const month = this.#monthsIn(counted);
    return rules.dayNumberOf(counted, month, rules.daysInMonth(counted, month)) - rules.dayNumberOf(counted, 1, 0);
  }

  /** Whether the year has a day or a month more than a common one. */
  IsLeapYear(year: number, era?: number): boolean {
    if (this.#rules.monthsInYear) return this.GetMonthsInYear(year, era) > 12;
    return this.GetDaysInYear(year, era) === this.#rules.commonYear + 1;
  }

  /** Whether this is the month that a leap year adds. */
  IsLeapMonth(year: number, month: number, era?: number): boolean {
    this.GetDaysInMonth(year, month, era);
    return month === this.GetLeapMonth(year, era);
  }

  /** The month that a leap year adds, or 0 if there is none. */
  GetLeapMonth(year: number, era?: number): number {
    const counted = this.#yearOf(year, era);
    return this.#rules.leapMonth?.(counted) ?? 0;
  }

  /** Whether this is the day that a leap year adds. */
  IsLeapDay(year: number, month: number, day: number, era?: number): boolean {
    const lastDay = this.GetDaysInMonth(year, month, era);
    checkRange(day, 1, lastDay, "day");
    return month === this.#rules.leapDayMonth && day === lastDay && this.IsLeapYear(year, era);
  }

  /** Adds this calendar's years. Like the other `Add…` methods, it gives an unspecified kind. */
  AddYears(time: DateTime, years: number): DateTime {
    checkRange(years, INT32_MIN, INT32_MAX, "years");
    if (!this.#rules.monthsInYear) return this.AddMonths(time, years * 12);
    const { year, month } = this.#dateOf(time);
    const last = this.#rules.monthsInYear(year + years);
    // East Asia turns a thirteenth month that the year lacks into its last day, and the Hebrew calendar into its last month.
    const day = month > last && this.#rules.leapDayMonth === 0 ? Infinity : undefined;
    return this.#moveTo(time, year + years, Math.min(month, last), day);
  }

  /** Adds this calendar's months. A day that the month reached does not have becomes its last. */
  AddMonths(time: DateTime, months: number): DateTime {
    checkRange(months, -120_000, 120_000, "months");
    const [rules, from] = [this.#rules, this.#dateOf(time)];
    if (rules.hasGregorianMonths) return this.#result(plusMonths(time[ticksKey], months));
    const monthsIn = rules.monthsInYear ?? (() => 12);
    let [year, month] = [from.year, from.month + months];
    while (month > monthsIn(year)) month -= monthsIn(year++);
    while (month < 1) month += monthsIn(--year);
    return this.#moveTo(time, year, month);
  }

  /** Adds whole weeks. */
  AddWeeks(time: DateTime, weeks: number): DateTime {
    checkRange(weeks, INT32_MIN, INT32_MAX, "weeks");
    return this.#add(time, weeks, 7 * DAY);
  }

  /** Adds whole days. */
  AddDays(time: DateTime, days: number): DateTime {
    checkRange(days, INT32_MIN, INT32_MAX, "days");
    return this.#add(time, days, DAY);
  }

  /** Adds whole hours. */
  AddHours(time: DateTime, hours: number): DateTime {
    checkRange(hours, INT32_MIN, INT32_MAX, "hours");
    return this.#add(time, hours, HOUR);
  }

  /** Adds whole minutes. */
  AddMinutes(time: DateTime, minutes: number): DateTime {
    checkRange(minutes, INT32_MIN, INT32_MAX, "minutes");
    return this.#add(time, minutes, MINUTE);
  }

  /** Adds whole seconds. */
  AddSeconds(time: DateTime, seconds: number): DateTime {
    checkRange(seconds, INT32_MIN, INT32_MAX, "seconds");
    return this.#add(time, seconds, SECOND);
  }

  /** Adds milliseconds, rounded to a whole number. */
  AddMilliseconds(time: DateTime, milliseconds: number): DateTime {
    checkNumber(milliseconds, "milliseconds");
    return this.#add(time, milliseconds, MILLISECOND);
  }

  /** A copy that can be changed. */
  Clone(): this {
    const copy = new (this.constructor as new () => this)();
    copy[rulesKey].twoDigitYearMax = this[rulesKey].twoDigitYearMax;
    return copy;
  }

  [inspect](): string {
    return this.GetType().Name;
  }

  get #rules(): CalendarRules {
    return this[rulesKey].rules;
  }

  /** Checks a year of an era, and returns it as the rules count it. */
  #yearOf(year: number, era = 0): number {
    const { minYear, maxYear } = this.#rules;
    const [latest] = this.#eras as [Era];
    checkRange(era, 0, latest.number, "era");
    checkRange(era || latest.number, (this.#eras.at(-1) as Era).number, latest.number, "era");
    const { yearsBefore } = this.#eras.find(({ number }) => number === era) ?? latest;
    checkRange(year, Math.max(1, minYear - yearsBefore), maxYear - yearsBefore, "year");
    return year + yearsBefore;
  }

  get #eras(): readonly Era[] {
    return this.#rules.eras ?? ONE_ERA;
  }

  #monthsIn(year: number): number {
    const rules = this.#rules;
    return year === rules.maxYear && rules.leapDayMonth !== 2
      ? rules.dateOf(rules.lastDay).month
      : (rules.monthsInYear?.(year) ?? 12);
  }

  /** The same day and time in another month, or that month's last day. */
  #moveTo(time: DateTime, year: number, month: number, wanted = this.#dateOf(time).day): DateTime {
    const rules = this.#rules;
    checkRange(year, rules.minYear, rules.maxYear, "year");
    checkRange(month, 1, this.#monthsIn(year), "month");
    const day = Math.min(wanted, rules.daysInMonth(year, month));
    return this.#result({ days: rules.dayNumberOf(year, month, day), rest: time[ticksKey].rest });
  }

  #dateOf(time: DateTime): CalendarDate {
    return dateIn(this.#rules, operand(time, DateTime, "time").days);
  }

  #add(time: DateTime, count: number, unit: number): DateTime {
    const milliseconds = roundToMilliseconds(count, unit);
    if (!(Math.abs(milliseconds) < (LAST_DAY + 1) * MILLISECONDS_PER_DAY))
      throw new ArgumentOutOfRangeException("value", `Cannot add ${count}: no two dates are that far apart.`);
    return this.#result(add(operand(time, DateTime, "time"), ticksOfUnits(milliseconds, MILLISECOND)));
  }

  #result(moment: Ticks): DateTime {
    const { firstDay, lastDay, name } = this.#rules;
    if (moment.days >= firstDay && moment.days <= lastDay) return dateTimeOf(moment, DateTimeKind.Unspecified);
    throw new ArgumentException(`The result is outside the dates that ${name} covers.`);
  }
}

function checkTime(time: DateTime): DateTime {
  operand(time, DateTime, "time");
  return time;
}
