import { fullName } from "../internal/runtime/symbols.js";
import { Calendar } from "./Calendar.js";
import { UM_AL_QURA } from "./internal/calendars/rules.js";

/** The lunar calendar of Saudi Arabia. It covers 1900-04-30 to 2077-11-16. */
export class UmAlQuraCalendar extends Calendar {
  static override [fullName] = "System.Globalization.UmAlQuraCalendar";

  /** The number of its one era. */
  static readonly UmAlQuraEra: number = 1;

  /** A calendar that can be changed. */
  constructor() {
    super(UM_AL_QURA);
  }
}
