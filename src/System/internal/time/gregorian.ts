// The proleptic Gregorian calendar, over day numbers that count from 0001-01-01.

export interface CalendarDate {
  readonly year: number;
  readonly month: number;
  readonly day: number;
}

/** The day number of 9999-12-31. */
export const LAST_DAY = 3_652_058;

/** The day number of 1970-01-01. */
export const UNIX_EPOCH_DAY = 719_162;

const DAYS_IN_400_YEARS = 146_097;
const DAYS_IN_4_YEARS = 1461;

// Both conversions start the year in March. The leap day then comes last, and five months always take 153 days.
const DAYS_FROM_MARCH_TO_JANUARY = 306;

export function isLeapYear(year: number): boolean {
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
}

export function daysInMonth(year: number, month: number): number {
  if (month === 2) return isLeapYear(year) ? 29 : 28;
  return month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31;
}

export function dayNumberOf(year: number, month: number, day: number): number {
  const years = month > 2 ? year : year - 1;
  const months = month > 2 ? month - 3 : month + 9;
  const centuries = (years / 100) | 0;
  const leapDays = (years >> 2) - centuries + (centuries >> 2);
  return years * 365 + leapDays + (((153 * months + 2) / 5) | 0) + day - 1 - DAYS_FROM_MARCH_TO_JANUARY;
}

export function dateOf(dayNumber: number): CalendarDate {
  const days = (dayNumber | 0) + DAYS_FROM_MARCH_TO_JANUARY;
  const centuries = ((4 * days + 3) / DAYS_IN_400_YEARS) | 0;
  // With the skipped leap days put back, every fourth year is a leap year.
  const evenedDays = days + centuries - (centuries >> 2);
  const years = ((4 * evenedDays + 3) / DAYS_IN_4_YEARS) | 0;
  const dayOfYear = evenedDays - ((DAYS_IN_4_YEARS * years) >> 2);
  const months = ((5 * dayOfYear + 2) / 153) | 0;
  return {
    year: months < 10 ? years : years + 1,
    month: months < 10 ? months + 3 : months - 9,
    day: dayOfYear - (((153 * months + 2) / 5) | 0) + 1,
  };
}

export function dayOfYearOf(dayNumber: number): number {
  return dayNumber - dayNumberOf(dateOf(dayNumber).year, 1, 1) + 1;
}

/** 0 for Sunday. */
export function weekdayOf(dayNumber: number): number {
  return (dayNumber + 1) % 7;
}
