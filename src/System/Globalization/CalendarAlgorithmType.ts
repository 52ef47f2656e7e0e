import { Enum } from "../Enum.js";
import { fullName } from "../internal/runtime/symbols.js";

/** What a calendar's months and years follow. */
export class CalendarAlgorithmType extends Enum<"CalendarAlgorithmType"> {
  static override [fullName] = "System.Globalization.CalendarAlgorithmType";

  /** It is not known. */
  static readonly Unknown = new CalendarAlgorithmType(0);
  /** The sun. */
  static readonly SolarCalendar = new CalendarAlgorithmType(1);
  /** The moon. */
  static readonly LunarCalendar = new CalendarAlgorithmType(2);
  /** The months follow the moon, and the years the sun. */
  static readonly LunisolarCalendar = new CalendarAlgorithmType(3);
}
