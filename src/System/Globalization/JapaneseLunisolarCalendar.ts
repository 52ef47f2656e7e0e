import { fullName } from "../internal/runtime/symbols.js";
import { EastAsianLunisolarCalendar } from "./EastAsianLunisolarCalendar.js";
import { lunisolar } from "./internal/calendars/lunisolar.js";
import { JAPANESE_ERAS } from "./internal/calendars/rules.js";

/** The lunisolar calendar of Japan, from 1960 to 2049. Its years count in the eras 3 to 5 of {@link JapaneseCalendar}. */
export class JapaneseLunisolarCalendar extends EastAsianLunisolarCalendar {
  static override [fullName] = "System.Globalization.JapaneseLunisolarCalendar";

  /** The number of the first era. */
  static readonly JapaneseEra: number = 1;

  /** A calendar that can be changed. */
  constructor() {
    super(lunisolar("JapaneseLunisolarCalendar", JAPANESE_ERAS.slice(0, 3)));
  }
}
