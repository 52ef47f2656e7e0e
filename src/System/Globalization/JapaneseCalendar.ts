import { fullName } from "../internal/runtime/symbols.js";
import { Calendar } from "./Calendar.js";
import { GREGORIAN, JAPANESE_ERAS, type CalendarRules } from "./internal/calendars/rules.js";

const JAPANESE: CalendarRules = {
  ...GREGORIAN,
  name: "JapaneseCalendar",
  firstDay: 682_158,
  minYear: 1868,
  twoDigitYearMax: 99,
  eras: JAPANESE_ERAS,
};

/**
 * The Gregorian months, with years counted from the start of each emperor's reign: era 1 is Meiji, and 5 is Reiwa. A
 * year may run on past the end of its era.
 */
export class JapaneseCalendar extends Calendar {
  static override [fullName] = "System.Globalization.JapaneseCalendar";

  /** A calendar that can be changed. */
  constructor() {
    super(JAPANESE);
  }

  /** The year itself, since years below 100 are real ones here. */
  override ToFourDigitYear(year: number): number {
    this.GetMonthsInYear(year);
    return year;
  }
}
