import { Enum } from "../Enum.js";
import { fullName } from "../internal/runtime/symbols.js";

/** Which week counts as the first of a year. */
export class CalendarWeekRule extends Enum<"CalendarWeekRule"> {
  static override [fullName] = "System.Globalization.CalendarWeekRule";

  /** The one that holds the year's first day. */
  static readonly FirstDay = new CalendarWeekRule(0);
  /** The first that lies wholly in the year. */
  static readonly FirstFullWeek = new CalendarWeekRule(1);
  /** The first with four or more days in the year. */
  static readonly FirstFourDayWeek = new CalendarWeekRule(2);
}
