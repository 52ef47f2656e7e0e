import { fullName } from "../internal/runtime/symbols.js";
import { EastAsianLunisolarCalendar } from "./EastAsianLunisolarCalendar.js";
import { lunisolar } from "./internal/calendars/lunisolar.js";

/** The lunisolar calendar of Taiwan, from 1912, its year 1, to 2050. */
export class TaiwanLunisolarCalendar extends EastAsianLunisolarCalendar {
  static override [fullName] = "System.Globalization.TaiwanLunisolarCalendar";

  /** A calendar that can be changed. */
  constructor() {
    super(lunisolar("TaiwanLunisolarCalendar", [{ number: 1, firstDay: 0, yearsBefore: 1911 }]));
  }
}
