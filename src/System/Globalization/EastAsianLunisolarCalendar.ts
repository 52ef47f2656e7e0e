import { DateTime } from "../DateTime.js";
import { checkRange } from "../internal/runtime/guards.js";
import { fullName } from "../internal/runtime/symbols.js";
import { rulesKey } from "../internal/time/keys.js";
import { operand } from "../internal/time/operands.js";
import { Calendar } from "./Calendar.js";
import { dateIn } from "./internal/calendars/rules.js";

/** The base of the calendars of East Asia, whose months start at the new moon and whose leap years have thirteen. */
export abstract class EastAsianLunisolarCalendar extends Calendar {
  static override [fullName] = "System.Globalization.EastAsianLunisolarCalendar";

  /** The place of the year in the cycle of sixty, from 1. */
  GetSexagenaryYear(time: DateTime): number {
    return ((dateIn(this[rulesKey].rules, operand(time, DateTime, "time").days).year - 4) % 60) + 1;
  }

  /** The celestial stem, from 1 to 10, of a year of the cycle. */
  GetCelestialStem(sexagenaryYear: number): number {
    checkRange(sexagenaryYear, 1, 60, "sexagenaryYear");
    return ((sexagenaryYear - 1) % 10) + 1;
  }

  /** The terrestrial branch, from 1 to 12, of a year of the cycle. */
  GetTerrestrialBranch(sexagenaryYear: number): number {
    checkRange(sexagenaryYear, 1, 60, "sexagenaryYear");
    return ((sexagenaryYear - 1) % 12) + 1;
  }

  /** Whether the day is in the leap month. */
  override IsLeapDay(year: number, month: number, day: number, era?: number): boolean {
    return super.IsLeapDay(year, month, day, era) || this.IsLeapMonth(year, month, era);
  }
}
