import { fullName } from "../internal/runtime/symbols.js";
import { EastAsianLunisolarCalendar } from "./EastAsianLunisolarCalendar.js";
import { lunisolar } from "./internal/calendars/lunisolar.js";

/** The lunisolar calendar of China, from 1901 to 2100. */
export class ChineseLunisolarCalendar extends EastAsianLunisolarCalendar {
  static override [fullName] = "System.Globalization.ChineseLunisolarCalendar";

  /** The number of its one era. */
  static readonly ChineseEra: number = 1;

  /** A calendar that can be changed. */
  constructor() {
    super(lunisolar("ChineseLunisolarCalendar"));
  }
}
