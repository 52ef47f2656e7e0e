// The arithmetic of each calendar, over day numbers that count from the Gregorian 0001-01-01.
import lengths from "./lengths.generated.js";
import { ArgumentOutOfRangeException } from "../../../ArgumentOutOfRangeException.js";
import { profile } from "../../../internal/runtime/profile.js";
import { dateOf, dayNumberOf, daysInMonth, LAST_DAY, type CalendarDate } from "../../../internal/time/gregorian.js";

export interface Era {
  readonly number: number;
  readonly firstDay: number;
  readonly yearsBefore: number;
}

export interface CalendarRules {
  readonly name: string;
  readonly firstDay: number;
  readonly lastDay: number;
  readonly minYear: number;
  readonly maxYear: number;
  /** Null leaves it to the profile. */
  readonly twoDigitYearMax: number | null;
  /** The days in a year that is not a leap year. */
  readonly commonYear: number;
  /** The month that holds the leap day, as its last. 0 where no one day is the extra one. */
  readonly leapDayMonth: number;
  readonly hasGregorianMonths?: boolean;
  /** Where years count in other eras than their own, latest first. The years above then count right through. */
  readonly eras?: readonly Era[];
  /** The month that a year adds, or 0. */
  readonly leapMonth?: (year: number) => number;
  /** Where a leap year has thirteen months. */
  readonly monthsInYear?: (year: number) => number;
  dateOf(dayNumber: number): CalendarDate;
  dayNumberOf(year: number, month: number, day: number): number;
  daysInMonth(year: number, month: number): number;
}

/** What a Calendar object holds, and shares with the formatters and parsers. */
export interface CalendarSettings {
  rules: CalendarRules;
  twoDigitYearMax: number | null;
}

export const GREGORIAN: CalendarRules = {
  name: "GregorianCalendar",
  firstDay: 0,
  lastDay: LAST_DAY,
  minYear: 1,
  maxYear: 9999,
  twoDigitYearMax: null,
  commonYear: 365,
  leapDayMonth: 2,
  hasGregorianMonths: true,
  dateOf,
  dayNumberOf,
  daysInMonth,
};

/** Reiwa, Heisei, Showa, Taisho and Meiji. */
export const JAPANESE_ERAS: readonly Era[] = [
  { number: 5, firstDay: 737_179, yearsBefore: 2018 },
  { number: 4, firstDay: 726_109, yearsBefore: 1988 },
  { number: 3, firstDay: 703_449, yearsBefore: 1925 },
  { number: 2, firstDay: 698_188, yearsBefore: 1911 },
  { number: 1, firstDay: 682_158, yearsBefore: 1867 },
];

/** The Gregorian months, with the years counted from another era. */
export function renumbered(name: string, shift: number, twoDigitYearMax: number): CalendarRules {
  const minYear = Math.max(1, 1 + shift);
  return {
    ...GREGORIAN,
    name,
    minYear,
    maxYear: 9999 + shift,
    twoDigitYearMax,
    firstDay: dayNumberOf(minYear - shift, 1, 1),
    dateOf(dayNumber) {
      const { year, month, day } = dateOf(dayNumber);
      return { year: year + shift, month, day };
    },
    dayNumberOf: (year, month, day) => dayNumberOf(year - shift, month, day),
    daysInMonth: (year, month) => daysInMonth(year - shift, month),
  };
}

type Extent = Omit<CalendarRules, "dateOf" | "dayNumberOf" | "daysInMonth">;

/** A calendar of twelve months whose lengths are looked up. */
function tabulated(extent: Extent, monthLength: (year: number, month: number) => number): CalendarRules {
  const { firstDay, lastDay, minYear, maxYear, commonYear } = extent;
  const yearStarts = [firstDay];
  const daysBefore = (year: number, month: number): number =>
    month === 1 ? 0 : daysBefore(year, month - 1) + monthLength(year, month - 1);
  const yearStart = (year: number): number => {
    for (let next = minYear + yearStarts.length; next <= year; next++)
      yearStarts.push((yearStarts.at(-1) as number) + daysBefore(next - 1, 13));
    return yearStarts[year - minYear] as number;
  };
  const dayNumberOf = (year: number, month: number, day: number): number =>
    yearStart(year) + daysBefore(year, month) + day - 1;
  return {
    ...extent,
    dayNumberOf,
    dateOf(dayNumber) {
      let year = Math.min(minYear + Math.floor((dayNumber - firstDay) / commonYear), maxYear);
      while (yearStart(year) > dayNumber) year--;
      let [month, day] = [1, dayNumber - yearStart(year) + 1];
      while (day > monthLength(year, month)) day -= monthLength(year, month++);
      return { year, month, day };
    },
    // The last month is cut short where DateTime ends.
    daysInMonth: (year, month) => Math.min(monthLength(year, month), lastDay - dayNumberOf(year, month, 0)),
  };
}

const lengthTable = (index: number): string => (JSON.parse(lengths) as string[])[index] as string;

let persianLeapYears: Set<number> | undefined;

/** The table holds the years from each leap year to the next. */
function persianMonthLength(year: number, month: number): number {
  if (month < 12) return month <= 6 ? 31 : 30;
  let latest = 0;
  persianLeapYears ??= new Set(Array.from(lengthTable(0), (gap) => (latest += Number(gap))));
  return persianLeapYears.has(year) ? 30 : 29;
}

let umAlQuraLongMonths: number[] | undefined;

/** The table holds three hexadecimal digits for each year: a bit for each month of 30 days. */
function umAlQuraMonthLength(year: number, month: number): number {
  umAlQuraLongMonths ??= Array.from(lengthTable(1).match(/.../g) ?? [], (digits) => parseInt(digits, 16));
  return 29 + (((umAlQuraLongMonths[year - UM_AL_QURA.minYear] as number) >> (month - 1)) & 1);
}

export const THAI_BUDDHIST = /* @__PURE__ */ renumbered("ThaiBuddhistCalendar", 543, 2572);

export const PERSIAN = /* @__PURE__ */ tabulated(
  {
    name: "PersianCalendar",
    firstDay: 226_895,
    lastDay: LAST_DAY,
    minYear: 1,
    maxYear: 9378,
    twoDigitYearMax: 1410,
    commonYear: 365,
    leapDayMonth: 12,
  },
  persianMonthLength,
);

export const UM_AL_QURA: CalendarRules = /* @__PURE__ */ tabulated(
  {
    name: "UmAlQuraCalendar",
    firstDay: 693_714,
    lastDay: 758_563,
    minYear: 1318,
    maxYear: 1500,
    twoDigitYearMax: 1451,
    commonYear: 354,
    leapDayMonth: 0,
  },
  umAlQuraMonthLength,
);

/** The date of a day that the calendar covers. */
export function dateIn(rules: CalendarRules, dayNumber: number): CalendarDate {
  if (dayNumber >= rules.firstDay && dayNumber <= rules.lastDay) return rules.dateOf(dayNumber);
  const [year, first, last] = [dayNumber, rules.firstDay, rules.lastDay].map((day) => dateOf(day).year);
  const cause = `${rules.name} only covers dates from the Gregorian year ${String(first)} to ${String(last)}`;
  throw new ArgumentOutOfRangeException("time", `The date, in ${String(year)}, is out of range: ${cause}.`);
}

export function isDateIn(rules: CalendarRules, year: number, month: number, day: number): boolean {
  if (year < rules.minYear || year > rules.maxYear || month < 1 || month > 12 || day < 1) return false;
  return day <= rules.daysInMonth(year, month);
}

export function twoDigitYearMaxOf({ twoDigitYearMax, rules }: CalendarSettings): number {
  return twoDigitYearMax ?? rules.twoDigitYearMax ?? profile.twoDigitYearMax;
}

/** Puts a year below 100 in the hundred years that end with the calendar's limit. */
export function fullYear(calendar: CalendarSettings, year: number): number {
  if (year >= 100) return year;
  const last = twoDigitYearMaxOf(calendar);
  return last - (last % 100) - (year > last % 100 ? 100 : 0) + year;
}
