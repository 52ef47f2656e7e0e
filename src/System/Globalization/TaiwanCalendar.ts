import { checkRange } from "../internal/runtime/guards.js";
import { fullName } from "../internal/runtime/symbols.js";
import { Calendar } from "./Calendar.js";
import { renumbered } from "./internal/calendars/rules.js";

const TAIWAN = /* @__PURE__ */ renumbered("TaiwanCalendar", -1911, 99);

/** The Gregorian months, with years counted from 1912. */
export class TaiwanCalendar extends Calendar {
  static override [fullName] = "System.Globalization.TaiwanCalendar";

  /** A calendar that can be changed. */
  constructor() {
    super(TAIWAN);
  }

  /** The year itself, since years below 100 are real ones here. */
  override ToFourDigitYear(year: number): number {
    checkRange(year, 1, TAIWAN.maxYear, "year");
    return year;
  }
}
