import { getISOWeek } from "date-fns/getISOWeek";
import { getISOWeekYear } from "date-fns/getISOWeekYear";
import { startOfISOWeek } from "date-fns/startOfISOWeek";
import { DateOnly } from "../DateOnly.js";
import { DateTime } from "../DateTime.js";
import { DayOfWeek } from "../DayOfWeek.js";
import { checkRange, wrongType } from "../internal/runtime/guards.js";
import { fullName } from "../internal/runtime/symbols.js";
import { enumNumber } from "../internal/time/enum-argument.js";
import { dayNumberOf } from "../internal/time/gregorian.js";
import { ticksKey } from "../internal/time/keys.js";
import { dayNumberOfDate, utcDateOf } from "../internal/time/utc-date.js";

/**
 * The weeks of ISO 8601. They run from Monday to Sunday, and belong to the year that holds their Thursday.
 *
 * @example
 * ```ts
 * import { Console, DateTime } from "tscorlib/System";
 * import { ISOWeek } from "tscorlib/System/Globalization";
 *
 * const day = new DateTime(2024, 12, 30);
 * Console.WriteLine("{0}-W{1:00}", ISOWeek.GetYear(day), ISOWeek.GetWeekOfYear(day)); // 2025-W01
 * ```
 */
export abstract class ISOWeek {
  static [fullName] = "System.Globalization.ISOWeek";

  /** From 1 to 53. */
  static GetWeekOfYear(date: DateTime | DateOnly): number {
    return getISOWeek(dayOf(date));
  }

  /** The year to which the date's week belongs. */
  static GetYear(date: DateTime | DateOnly): number {
    return getISOWeekYear(dayOf(date));
  }

  /** 52 or 53. */
  static GetWeeksInYear(year: number): number {
    checkRange(year, 1, 9999, "year");
    return getISOWeek(utcDateOf(dayNumberOf(year, 12, 28)));
  }

  /** The Monday of week 1. */
  static GetYearStart(year: number): DateTime {
    return ISOWeek.ToDateTime(year, 1, DayOfWeek.Monday);
  }

  /** The Sunday of the last week. */
  static GetYearEnd(year: number): DateTime {
    return ISOWeek.ToDateTime(year, ISOWeek.GetWeeksInYear(year), DayOfWeek.Sunday);
  }

  /** The start of a day in a week. Week 53 of a year with 52 is week 1 of the next. */
  static ToDateTime(year: number, week: number, dayOfWeek: DayOfWeek): DateTime {
    checkRange(year, 1, 9999, "year");
    checkRange(week, 1, 53, "week");
    const sinceMonday = (enumNumber(dayOfWeek, DayOfWeek, 7, "dayOfWeek") + 6) % 7; // ISO's own 7 is Sunday too.
    const firstMonday = dayNumberOfDate(startOfISOWeek(utcDateOf(dayNumberOf(year, 1, 4))));
    return DateTime.MinValue.AddDays(firstMonday + (week - 1) * 7 + sinceMonday);
  }

  /** A day in a week. */
  static ToDateOnly(year: number, week: number, dayOfWeek: DayOfWeek): DateOnly {
    return DateOnly.FromDateTime(ISOWeek.ToDateTime(year, week, dayOfWeek));
  }
}

function dayOf(date: unknown): Date {
  if (date instanceof DateTime || date instanceof DateOnly) return utcDateOf(date[ticksKey].days);
  throw wrongType(date, "date", "a DateTime or a DateOnly");
}
