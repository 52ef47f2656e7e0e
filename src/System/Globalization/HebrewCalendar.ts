import { fullName } from "../internal/runtime/symbols.js";
import { Calendar } from "./Calendar.js";
import { HEBREW } from "./internal/calendars/arithmetic.js";

/** The Jewish calendar, from 1583 to 2239. Its year starts with Tishrei, and a leap year has thirteen months. */
export class HebrewCalendar extends Calendar {
  static override [fullName] = "System.Globalization.HebrewCalendar";

  /** The number of its one era. */
  static readonly HebrewEra: number = 1;

  /** A calendar that can be changed. */
  constructor() {
    super(HEBREW);
  }

  /** Whether the day is in the leap month, or is the 30th of the month before it. */
  override IsLeapDay(year: number, month: number, day: number, era?: number): boolean {
    return super.IsLeapDay(year, month, day, era) || this.IsLeapMonth(year, month, era);
  }
}
