import { fullName } from "../internal/runtime/symbols.js";
import { Calendar } from "./Calendar.js";
import { THAI_BUDDHIST } from "./internal/calendars/rules.js";

/** The calendar of Thai: the Gregorian months, with years that are 543 higher. */
export class ThaiBuddhistCalendar extends Calendar {
  static override [fullName] = "System.Globalization.ThaiBuddhistCalendar";

  /** The number of its one era. */
  static readonly ThaiBuddhistEra: number = 1;

  /** A calendar that can be changed. */
  constructor() {
    super(THAI_BUDDHIST);
  }
}
