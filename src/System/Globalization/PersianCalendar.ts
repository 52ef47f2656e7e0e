import { fullName } from "../internal/runtime/symbols.js";
import { Calendar } from "./Calendar.js";
import { PERSIAN } from "./internal/calendars/rules.js";

/** The solar calendar of Iran and Afghanistan, whose year begins at the March equinox. It starts in 622. */
export class PersianCalendar extends Calendar {
  static override [fullName] = "System.Globalization.PersianCalendar";

  /** The number of its one era. */
  static readonly PersianEra: number = 1;

  /** A calendar that can be changed. */
  constructor() {
    super(PERSIAN);
  }
}
