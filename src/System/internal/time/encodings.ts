// The numbers that other systems keep dates in.
import { ArgumentException } from "../../ArgumentException.js";
import { ArgumentOutOfRangeException } from "../../ArgumentOutOfRangeException.js";
import { OverflowException } from "../../OverflowException.js";
import { checkNumber } from "../runtime/guards.js";
import { LAST_DAY } from "./gregorian.js";
import { inRange, isInRange, ticksArgument } from "./parts.js";
import { roundToMilliseconds } from "./spans.js";
import { add, DAY, MILLISECOND, subtract, ticksOfUnits, toBigInt, type Ticks } from "./ticks.js";
import { MILLISECONDS_PER_DAY } from "./utc-date.js";

/** 1601-01-01, from which Windows counts the ticks of a file time. */
const FILE_EPOCH: Ticks = { days: 584_388, rest: 0 };

/** 1899-12-30, from which OLE Automation counts days. */
const OLE_EPOCH_DAY = 693_593;

/** 0100-01-01. */
const FIRST_OLE_DAY = 36_159;

export function fromFileTime(fileTime: unknown): Ticks {
  const ticks = ticksArgument(fileTime, "fileTime");
  if (ticks.days < 0)
    throw new ArgumentOutOfRangeException("fileTime", `The file time ${toBigInt(ticks)} is negative.`);
  return inRange(add(FILE_EPOCH, ticks), "fileTime");
}

export function toFileTime(utc: Ticks): bigint {
  if (utc.days < FILE_EPOCH.days)
    throw new ArgumentOutOfRangeException(null, "The date has no file time, since it is before the year 1601.");
  return toBigInt(subtract(utc, FILE_EPOCH));
}

// In an OLE date the fraction is the time of day whatever the sign: -1.25 is six in the morning of day -1.

export function fromOleDate(value: number): Ticks {
  checkNumber(value, "d");
  if (value > FIRST_OLE_DAY - OLE_EPOCH_DAY - 1 && value < LAST_DAY - OLE_EPOCH_DAY + 1) {
    const milliseconds = roundToMilliseconds(value, DAY);
    const days = OLE_EPOCH_DAY + Math.trunc(milliseconds / MILLISECONDS_PER_DAY);
    const moment = add({ days, rest: 0 }, ticksOfUnits(Math.abs(milliseconds % MILLISECONDS_PER_DAY), MILLISECOND));
    if (isInRange(moment)) return moment;
  }
  throw new ArgumentException(`${value} is not an OLE date in the years 100 to 9999.`);
}

export function toOleDate({ days, rest }: Ticks): number {
  if (days === 0 && rest === 0) return 0;
  // A time on the first day stands for a time without a date, which OLE puts on its own day 0.
  const oleDay = days === 0 ? 0 : days - OLE_EPOCH_DAY;
  if (days > 0 && days < FIRST_OLE_DAY) throw new OverflowException("The date is before 100, where OLE dates start.");
  if (oleDay >= 0) return (oleDay * MILLISECONDS_PER_DAY + Math.floor(rest / MILLISECOND)) / MILLISECONDS_PER_DAY;
  const time = Math.ceil(rest / MILLISECOND);
  return time === MILLISECONDS_PER_DAY ? oleDay + 1 : (oleDay * MILLISECONDS_PER_DAY - time) / MILLISECONDS_PER_DAY;
}
