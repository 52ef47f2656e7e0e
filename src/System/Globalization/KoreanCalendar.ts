import { fullName } from "../internal/runtime/symbols.js";
import { Calendar } from "./Calendar.js";
import { renumbered } from "./internal/calendars/rules.js";

const KOREAN = /* @__PURE__ */ renumbered("KoreanCalendar", 2333, 4362);

/** The Gregorian months, with years that are 2333 higher. */
export class KoreanCalendar extends Calendar {
  static override [fullName] = "System.Globalization.KoreanCalendar";

  /** The number of its one era. */
  static readonly KoreanEra: number = 1;

  /** A calendar that can be changed. */
  constructor() {
    super(KOREAN);
  }
}
