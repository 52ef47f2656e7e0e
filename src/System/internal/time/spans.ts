// Lengths of time from numbers, within the range of an Int64 of ticks.
import { ArgumentException } from "../../ArgumentException.js";
import { ArgumentOutOfRangeException } from "../../ArgumentOutOfRangeException.js";
import { OverflowException } from "../../OverflowException.js";
import { checkNumber, longArgument } from "../runtime/guards.js";
import { isInt32 } from "../runtime/primitive.js";
import { profile } from "../runtime/profile.js";
import {
  add,
  compare,
  DAY,
  fromBigInt,
  HOUR,
  MICROSECOND,
  MILLISECOND,
  MINUTE,
  SECOND,
  ticksOf,
  ticksOfUnits,
  ZERO,
  type Ticks,
} from "./ticks.js";

export const LONGEST: Ticks = { days: 10_675_199, rest: 100_854_775_807 };
const MOST_NEGATIVE: Ticks = { days: -10_675_200, rest: 763_145_224_192 };

const TOO_LONG = "The TimeSpan would be longer than 10,675,199 days, which cannot be represented.";

export function fitsSpan(ticks: Ticks): boolean {
  return compare(ticks, LONGEST) <= 0 && compare(ticks, MOST_NEGATIVE) >= 0;
}

export function checkedSpan(ticks: Ticks): Ticks {
  if (!fitsSpan(ticks)) throw new OverflowException(TOO_LONG);
  return ticks;
}

/** From a double that counts ticks. Its fraction is dropped. */
export function spanOfDouble(ticks: number): Ticks {
  if (!(Math.abs(ticks) <= 2 ** 63)) throw new OverflowException(TOO_LONG);
  return ticks === 2 ** 63 ? LONGEST : ticksOf(0, Math.trunc(ticks));
}

export function checkNotNaN(value: unknown, name: string, paramName: string | null = name): asserts value is number {
  checkNumber(value, name);
  if (Number.isNaN(value)) throw new ArgumentException(`Cannot make a TimeSpan: the ${name} is NaN.`, paramName);
}

/** Half away from zero. */
export function roundToMilliseconds(value: number, unit: number): number {
  return Math.trunc(value * (unit / MILLISECOND) + (value >= 0 ? 0.5 : -0.5));
}

const UNITS = [DAY, HOUR, MINUTE, SECOND, MILLISECOND, MICROSECOND];
const UNIT_NAMES = ["days", "hours", "minutes", "seconds", "milliseconds", "microseconds"];

/** Sums whole counts of `largest` and of each smaller unit in turn. They may have any sign and size. */
export function spanOfParts(largest: number, counts: readonly unknown[]): Ticks {
  let sum = ZERO;
  for (let i = 0, place = UNITS.indexOf(largest); i < counts.length && place < UNITS.length; i++, place++) {
    const count = i > 0 && counts[i] === undefined ? 0 : counts[i];
    const unit = UNITS[place] as number;
    const part = Number.isSafeInteger(count)
      ? ticksOfUnits(count as number, unit)
      : fromBigInt(longArgument(count, UNIT_NAMES[place] as string) * BigInt(unit));
    sum = add(sum, part);
  }
  if (!fitsSpan(sum)) throw new ArgumentOutOfRangeException(null, TOO_LONG);
  return sum;
}

/** Sorts out the overloads of `TimeSpan.FromDays` and its kin: one double, or whole counts. */
export function spanOfUnits(unit: number, counts: readonly unknown[]): Ticks {
  const [value] = counts;
  if (counts.length > 1 || typeof value === "bigint") return spanOfParts(unit, counts);
  checkNotNaN(value, "value", null);
  if (profile.roundsTimeToMilliseconds && unit >= MILLISECOND) {
    const milliseconds = roundToMilliseconds(value, unit);
    if (!Number.isSafeInteger(milliseconds)) throw new OverflowException(TOO_LONG);
    return checkedSpan(ticksOfUnits(milliseconds, MILLISECOND));
  }
  return isInt32(value) ? spanOfParts(unit, counts) : spanOfDouble(value * unit);
}
