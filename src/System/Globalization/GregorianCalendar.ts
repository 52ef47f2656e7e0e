import { fullName } from "../internal/runtime/symbols.js";
import { Calendar } from "./Calendar.js";
import { GREGORIAN } from "./internal/calendars/rules.js";

/** The calendar of most cultures, and of DateTime's own parts. Its rules are carried back to the year 1. */
export class GregorianCalendar extends Calendar {
  static override [fullName] = "System.Globalization.GregorianCalendar";

  /** The number of its one era. */
  static readonly ADEra: number = 1;

  /** A calendar that can be changed. */
  constructor() {
    super(GREGORIAN);
  }
}
