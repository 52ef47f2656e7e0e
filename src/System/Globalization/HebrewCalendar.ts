import { fullName } from "../internal/runtime/symbols.js";
import { Calendar } from "./Calendar.js";
import { HEBREW } from "./internal/calendars/arithmetic.js";

const LEAP_MONTH = 7;

/** The Jewish calendar, from 1583 to 2239. Its year starts with Tishrei, and a leap year has thirteen months. */
export class HebrewCalendar extends Calendar {
  static override [fullName] = "System.Globalization.HebrewCalendar";

  /** The number of its one era. */
  static readonly HebrewEra: number = 1;

  /** A calendar that can be changed. */
  constructor() {
    super(HEBREW);
  }

  /** 7, the second Adar, in a leap year; and else 0. */
  override GetLeapMonth(year: number, era?: number): number {
    return this.IsLeapYear(year, era) ? LEAP_MONTH : 0;
  }

  /** Whether the day is in the leap month, or is the 30th of the month before it. */
  override IsLeapDay(year: number, month: number, day: number, era?: number): boolean {
    return super.IsLeapDay(year, month, day, era) || this.IsLeapMonth(year, month, era);
  }
}
