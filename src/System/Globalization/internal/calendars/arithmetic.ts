// The calendars whose months follow from a formula: the Julian, the tabular Islamic and the Hebrew.
import { daysInMonth, LAST_DAY } from "../../../internal/time/gregorian.js";
import type { CalendarRules } from "./rules.js";

interface Formula extends Omit<CalendarRules, "dateOf" | "dayNumberOf"> {
  readonly meanYear: number;
  yearStart(year: number): number;
}

export function fromFormula(formula: Formula): CalendarRules {
  const { firstDay, minYear, meanYear } = formula;
  return {
    ...formula,
    dayNumberOf(year, month, day) {
      let start = formula.yearStart(year);
      for (let earlier = 1; earlier < month; earlier++) start += formula.daysInMonth(year, earlier);
      return start + day - 1;
    },
    dateOf(dayNumber) {
      let year = minYear + Math.floor((dayNumber - firstDay) / meanYear) + 1;
      while (formula.yearStart(year) > dayNumber) year--;
      let [month, day] = [1, dayNumber - formula.yearStart(year) + 1];
      while (day > formula.daysInMonth(year, month)) day -= formula.daysInMonth(year, month++);
      return { year, month, day };
    },
  };
}

export const JULIAN = /* @__PURE__ */ fromFormula({
  name: "JulianCalendar",
  firstDay: 0,
  lastDay: LAST_DAY,
  minYear: 1,
  maxYear: 9999,
  twoDigitYearMax: null,
  commonYear: 365,
  leapDayMonth: 2,
  meanYear: 365.25,
  yearStart: (year) => Math.floor((year - 1) * 365.25) - 2,
  daysInMonth: (year, month) => (month === 2 ? (year % 4 === 0 ? 29 : 28) : daysInMonth(1, month)),
});

const HIJRA = 227_013;

/** Eleven years in each thirty are leap years. `adjustment` is added to every day of the month. */
export function hijri(adjustment: number): CalendarRules {
  const leapDaysBefore = (year: number): number => Math.floor((year * 11 + 3) / 30);
  return fromFormula({
    name: "HijriCalendar",
    firstDay: HIJRA,
    lastDay: LAST_DAY,
    minYear: 1,
    maxYear: 9666,
    twoDigitYearMax: 1451,
    commonYear: 354,
    leapDayMonth: 12,
    meanYear: 354 + 11 / 30,
    yearStart: (year) => HIJRA + (year - 1) * 354 + leapDaysBefore(year) - adjustment,
    daysInMonth: (year, month) => 29 + (month === 12 ? leapDaysBefore(year + 1) - leapDaysBefore(year) : month % 2),
  });
}

const HEBREW_EPOCH = -1_373_428;
const PARTS_PER_DAY = 25_920;
const PARTS_PER_MONTH = 765_433;

const hebrewMonths = (year: number): number => ((year * 7 + 1) % 19 < 7 ? 13 : 12);

/** The day of the year's first new moon, put off when it falls after noon or on a Sunday, Wednesday or Friday. */
function newMoonDay(year: number): number {
  const months = Math.floor((year * 235 - 234) / 19);
  const day = Math.floor((months * PARTS_PER_MONTH + 12_084) / PARTS_PER_DAY);
  return (3 * (day + 1)) % 7 < 3 ? day + 1 : day;
}

/** A year that would have 356 days starts two days later, and the one after a year of 382 days one day later. */
function hebrewYearStart(year: number): number {
  const day = newMoonDay(year);
  return HEBREW_EPOCH + day + (newMoonDay(year + 1) - day === 356 ? 2 : day - newMoonDay(year - 1) === 382 ? 1 : 0);
}

function hebrewMonthLength(year: number, month: number): number {
  // The second and third months make up a year of 353, 354 or 355 days, or of 30 more.
  const extraDays = ((hebrewYearStart(year + 1) - hebrewYearStart(year)) % 10) - 3;
  if (month === 2 || month === 3) return extraDays + month >= 4 ? 30 : 29;
  if (hebrewMonths(year) === 13 && month >= 6) return month % 2 === 0 ? 30 : 29;
  return month % 2 === 1 ? 30 : 29;
}

export const HEBREW = /* @__PURE__ */ fromFormula({
  name: "HebrewCalendar",
  firstDay: 577_813,
  lastDay: 817_683,
  minYear: 5343,
  maxYear: 5999,
  twoDigitYearMax: 5790,
  commonYear: 354,
  leapDayMonth: 6,
  meanYear: 365.2468,
  monthsInYear: hebrewMonths,
  leapMonth: (year) => (hebrewMonths(year) === 13 ? 7 : 0),
  yearStart: hebrewYearStart,
  daysInMonth: hebrewMonthLength,
});
