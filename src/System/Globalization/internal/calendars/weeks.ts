import { weekdayOf } from "../../../internal/time/gregorian.js";
import type { Ticks } from "../../../internal/time/ticks.js";
import { dateIn, type CalendarRules } from "./rules.js";

/**
 * Numbers the week of a day, where weeks begin on `firstWeekday` and the first is the earliest with `leastDays` in the
 * year. Days before it belong to the last week of the year before. Unlike in ISO 8601, a year's last days never belong
 * to the next, which is why date-fns cannot serve here.
 */
export function weekOfYear(rules: CalendarRules, time: Ticks, firstWeekday: number, leastDays: number): number {
  const weekSince = (yearStart: number): number => {
    const daysInLastYear = (weekdayOf(yearStart) - firstWeekday + 14) % 7;
    const firstWeekStart = yearStart - daysInLastYear + (7 - daysInLastYear < leastDays ? 7 : 0);
    return Math.floor((time.days - firstWeekStart) / 7) + 1;
  };
  const startOfYear = (day: number): number => rules.dayNumberOf(dateIn(rules, day).year, 1, 1);
  const yearStart = startOfYear(time.days);
  // .NET imagines a year before the calendar's first, but only for a time at midnight, such as the default one.
  const imaginesLastYear = yearStart === rules.firstDay && time.rest === 0;
  return (
    weekSince(yearStart) || weekSince(imaginesLastYear ? yearStart - rules.commonYear : startOfYear(yearStart - 1))
  );
}
