// Sorts out the constructors that DateTime, DateTimeOffset and DateOnly have in common.
import type { Calendar } from "../../Globalization/Calendar.js";
import { wrongType } from "../runtime/guards.js";
import { rulesKey, ticksKey } from "./keys.js";
import { isTimeValue } from "./operands.js";
import { checkedDayNumber, checkedFraction, checkedTimeOfDay, inRange, ticksArgument } from "./parts.js";
import { ZERO, type Ticks } from "./ticks.js";

/** From nothing, ticks, a DateOnly and a TimeOnly, or the parts from the year on, with a calendar last if any. */
export function momentOf(args: unknown[]): Ticks {
  while (args.length > 1 && args.at(-1) === undefined) args.pop();
  if (args.length === 0) return ZERO;
  if (args.length === 1) return inRange(ticksArgument(args[0], "ticks"), "ticks");
  if (isTimeValue(args[0], "DateOnly")) {
    if (!isTimeValue(args[1], "TimeOnly")) throw wrongType(args[1], "time", "a TimeOnly");
    return { days: args[0][ticksKey].days, rest: args[1][ticksKey].rest };
  }
  const last = args.at(-1);
  const calendar = args.length > 3 && typeof last === "object" ? (args.pop() as object | null) : undefined;
  const fraction = checkedFraction(args[6], args[7]);
  const days = calendar === undefined ? checkedDayNumber(args[0], args[1], args[2]) : dayNumberIn(calendar, args);
  return { days, rest: args.length === 3 ? 0 : checkedTimeOfDay(args[3], args[4], args[5]) + fraction };
}

function dayNumberIn(calendar: object | null, args: unknown[]): number {
  if (calendar === null || !(rulesKey in calendar)) throw wrongType(calendar, "calendar", "a Calendar");
  const [year, month, day] = args as [number, number, number];
  return (calendar as Calendar).ToDateTime(year, month, day, 0, 0, 0, 0)[ticksKey].days;
}
