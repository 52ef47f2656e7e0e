import { Enum } from "./Enum.js";
import { fullName } from "./internal/runtime/symbols.js";

/** A day of the week, numbered from Sunday. */
export class DayOfWeek extends Enum<"DayOfWeek"> {
  static override [fullName] = "System.DayOfWeek";

  /** Day 0. */
  static readonly Sunday = new DayOfWeek(0);
  /** Day 1. */
  static readonly Monday = new DayOfWeek(1);
  /** Day 2. */
  static readonly Tuesday = new DayOfWeek(2);
  /** Day 3. */
  static readonly Wednesday = new DayOfWeek(3);
  /** Day 4. */
  static readonly Thursday = new DayOfWeek(4);
  /** Day 5. */
  static readonly Friday = new DayOfWeek(5);
  /** Day 6. */
  static readonly Saturday = new DayOfWeek(6);
}

const { Sunday, Monday, Tuesday, Wednesday, Thursday, Friday, Saturday } = DayOfWeek;
const WEEK = [Sunday, Monday, Tuesday, Wednesday, Thursday, Friday, Saturday];

export function dayOfWeekNumbered(weekday: number): DayOfWeek {
  return WEEK[weekday] as DayOfWeek;
}
