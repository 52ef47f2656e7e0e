// The bridge to JavaScript's clock and Date, and so to date-fns.
import { UTCDateMini } from "@date-fns/utc/date/mini";
import { ArgumentException } from "../../ArgumentException.js";
import { wrongType } from "../runtime/guards.js";
import { UNIX_EPOCH_DAY } from "./gregorian.js";
import { inRange } from "./parts.js";
import { MILLISECOND, ticksOfUnits, type Ticks } from "./ticks.js";

export const MILLISECONDS_PER_DAY = 86_400_000;

export function toUnixMilliseconds({ days, rest }: Ticks): number {
  return (days - UNIX_EPOCH_DAY) * MILLISECONDS_PER_DAY + Math.floor(rest / MILLISECOND);
}

export function fromUnixMilliseconds(milliseconds: number, extraTicks = 0): Ticks {
  return ticksOfUnits(milliseconds + UNIX_EPOCH_DAY * MILLISECONDS_PER_DAY, MILLISECOND, extraTicks);
}

export function instantOf(date: unknown): Ticks {
  if (!(date instanceof Date)) throw wrongType(date, "date", "a Date");
  if (Number.isNaN(date.getTime())) throw new ArgumentException("Cannot convert an Invalid Date.", "date");
  return inRange(fromUnixMilliseconds(date.getTime()), "date");
}

/** Date.now() gives the millisecond, so that clock changes and fake timers count. The finer timer gives the rest. */
export function utcNow(): Ticks {
  const milliseconds = Date.now();
  const fraction = performance.timeOrigin + performance.now() - milliseconds;
  const clocksAgree = fraction > 0 && fraction < 100;
  const ticks = clocksAgree ? Math.min(Math.floor(fraction * MILLISECOND), MILLISECOND - 1) : 0;
  return fromUnixMilliseconds(milliseconds, ticks);
}

/** Midnight of a day, as a Date on which date-fns does not see the host's zone. */
export function utcDateOf(dayNumber: number): Date {
  return new UTCDateMini((dayNumber - UNIX_EPOCH_DAY) * MILLISECONDS_PER_DAY);
}

export function dayNumberOfDate(date: Date): number {
  return Math.floor(date.getTime() / MILLISECONDS_PER_DAY) + UNIX_EPOCH_DAY;
}
