// Dates and times of day from their parts, checked.
import { ArgumentOutOfRangeException } from "../../ArgumentOutOfRangeException.js";
import { checkRange, longArgument, wrongType } from "../runtime/guards.js";
import { dayNumberOf, daysInMonth, LAST_DAY } from "./gregorian.js";
import { DAY, fromBigInt, HOUR, MICROSECOND, MILLISECOND, MINUTE, SECOND, ZERO, type Ticks } from "./ticks.js";

const LAST_MOMENT: Ticks = { days: LAST_DAY, rest: DAY - 1 };

/** In minutes, either side of UTC. */
export const MOST_OFFSET = 14 * 60;

export function isInRange({ days }: Ticks): boolean {
  return days >= 0 && days <= LAST_DAY;
}

/** Passes a moment in the years 1 to 9999, and blames the named parameter for any other. */
export function inRange(moment: Ticks, name: string | null): Ticks {
  if (isInRange(moment)) return moment;
  const side = moment.days < 0 ? "before the year 1" : "after the year 9999";
  throw new ArgumentOutOfRangeException(name, `The date would be ${side}, which cannot be represented.`);
}

export function clampToRange(moment: Ticks): Ticks {
  if (isInRange(moment)) return moment;
  return moment.days < 0 ? ZERO : LAST_MOMENT;
}

/** Reads a `long` parameter that counts ticks. */
export function ticksArgument(value: unknown, name: string): Ticks {
  return fromBigInt(longArgument(value, name));
}

/** Like `checkRange`, for the parts that .NET judges together, and for which it names no parameter. */
export function checkPart(value: unknown, min: number, max: number, name: string): asserts value is number {
  if (typeof value !== "number") throw wrongType(value, name, "an integer");
  if (Number.isInteger(value) && value >= min && value <= max) return;
  throw new ArgumentOutOfRangeException(null, `The ${name} is ${value}, but must be an integer from ${min} to ${max}.`);
}

export function checkedDayNumber(year: unknown, month: unknown, day: unknown): number {
  checkPart(year, 1, 9999, "year");
  checkPart(month, 1, 12, "month");
  checkPart(day, 1, daysInMonth(year, month), "day");
  return dayNumberOf(year, month, day);
}

export function checkedTimeOfDay(hour: unknown, minute: unknown, second: unknown): number {
  checkPart(hour, 0, 23, "hour");
  checkPart(minute, 0, 59, "minute");
  checkPart(second, 0, 59, "second");
  return hour * HOUR + minute * MINUTE + second * SECOND;
}

export function checkedFraction(millisecond: unknown = 0, microsecond: unknown = 0): number {
  checkRange(millisecond, 0, 999, "millisecond");
  checkRange(microsecond, 0, 999, "microsecond");
  return millisecond * MILLISECOND + microsecond * MICROSECOND;
}
