import { fullName } from "../internal/runtime/symbols.js";
import { Calendar } from "./Calendar.js";
import { JULIAN } from "./internal/calendars/arithmetic.js";

/** The calendar of Europe before the Gregorian, in which every fourth year is a leap year. */
export class JulianCalendar extends Calendar {
  static override [fullName] = "System.Globalization.JulianCalendar";

  /** The number of its one era. */
  static readonly JulianEra: number = 1;

  /** A calendar that can be changed. */
  constructor() {
    super(JULIAN);
  }
}
