// The calendars of East Asia, whose months are looked up.
import table from "./lunisolar.generated.js";
import { fromFormula } from "./arithmetic.js";
import type { CalendarRules, Era } from "./rules.js";

/** `years` has five hexadecimal digits for each: the leap month, and then a bit for each month of 30 days. */
type Row = [name: string, firstDay: number, minYear: number, twoDigitYearMax: number, years: string];

export function lunisolar(name: string, eras?: readonly Era[]): CalendarRules {
  const [, firstDay, minYear, twoDigitYearMax, years] = (JSON.parse(table) as Row[]).find(
    (row) => row[0] === name,
  ) as Row;
  const codes = Array.from(years.match(/.{5}/g) ?? [], (digits) => parseInt(digits, 16));
  const leapMonth = (year: number): number => (codes[year - minYear] ?? 0) >> 16;
  const monthsInYear = (year: number): number => (leapMonth(year) > 0 ? 13 : 12);
  const daysInMonth = (year: number, month: number): number => 29 + (((codes[year - minYear] ?? 0) >> (month - 1)) & 1);
  const maxYear = minYear + codes.length - 1;
  const starts: number[] = [];
  let day = firstDay;
  for (let year = minYear; year <= maxYear; year++) {
    starts.push(day);
    for (let month = 1; month <= monthsInYear(year); month++) day += daysInMonth(year, month);
  }
  return fromFormula({
    name,
    firstDay,
    lastDay: day - 1,
    minYear,
    maxYear,
    twoDigitYearMax,
    commonYear: 354,
    leapDayMonth: 0,
    meanYear: 365.24,
    eras,
    leapMonth,
    monthsInYear,
    daysInMonth,
    yearStart: (year) => starts[year - minYear] ?? Infinity,
  });
}
