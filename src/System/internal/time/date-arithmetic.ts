import { addMonths } from "date-fns/addMonths";
import { ArgumentOutOfRangeException } from "../../ArgumentOutOfRangeException.js";
import { checkNumber, checkRange } from "../runtime/guards.js";
import { profile } from "../runtime/profile.js";
import { LAST_DAY } from "./gregorian.js";
import { inRange } from "./parts.js";
import { roundToMilliseconds } from "./spans.js";
import { add, DAY, MILLISECOND, ticksOfUnits, type Ticks } from "./ticks.js";
import { dayNumberOfDate, utcDateOf } from "./utc-date.js";

/** Adds a number of days, hours or another unit, which may have a fraction. */
export function plusUnits(moment: Ticks, value: number, unit: number): Ticks {
  checkNumber(value, "value");
  if (Number.isNaN(value)) return moment; // .NET's cast makes it zero.
  if (Math.abs(value) > (LAST_DAY + 1) * (DAY / unit) - 1)
    throw new ArgumentOutOfRangeException("value", `Cannot add ${value}: no two dates are that far apart.`);
  if (profile.roundsTimeToMilliseconds && unit >= MILLISECOND)
    return inRange(add(moment, ticksOfUnits(roundToMilliseconds(value, unit), MILLISECOND)), "value");
  const whole = Math.trunc(value);
  return inRange(add(moment, ticksOfUnits(whole, unit, Math.trunc((value - whole) * unit))), "value");
}

/** A day that the month reached does not have becomes its last. */
function shiftMonths({ days, rest }: Ticks, months: number): Ticks {
  return { days: dayNumberOfDate(addMonths(utcDateOf(days), months)), rest };
}

export function plusMonths(moment: Ticks, months: number): Ticks {
  checkRange(months, -120_000, 120_000, "months");
  return inRange(shiftMonths(moment, months), "months");
}

export function plusYears(moment: Ticks, value: number): Ticks {
  checkRange(value, -10_000, 10_000, "value");
  return inRange(shiftMonths(moment, value * 12), "value");
}
