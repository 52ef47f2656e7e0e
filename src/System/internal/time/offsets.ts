// Offsets from UTC, which are kept in minutes and shown as a TimeSpan.
import { ArgumentException } from "../../ArgumentException.js";
import { ArgumentOutOfRangeException } from "../../ArgumentOutOfRangeException.js";
import { TimeSpan, timeSpanOf } from "../../TimeSpan.js";
import { operand } from "./operands.js";
import { MOST_OFFSET } from "./parts.js";
import { MINUTE, ticksOf, toNumber } from "./ticks.js";

export function offsetSpan(minutes: number): TimeSpan {
  return timeSpanOf(ticksOf(0, minutes * MINUTE));
}

export function offsetArgument(offset: unknown, name = "offset"): number {
  const ticks = operand(offset, TimeSpan, name);
  const shown = (): string => `The offset ${timeSpanOf(ticks).ToString()}`;
  if (ticks.rest % MINUTE !== 0) throw new ArgumentException(`${shown()} is not in whole minutes.`, name);
  const minutes = toNumber(ticks) / MINUTE;
  if (Math.abs(minutes) > MOST_OFFSET) throw new ArgumentOutOfRangeException(name, `${shown()} is more than 14 hours.`);
  return minutes;
}
