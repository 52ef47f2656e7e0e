// The host's zone, as Date knows it.
import { addMinutes, type Ticks } from "./ticks.js";
import { toUnixMilliseconds } from "./utc-date.js";

/** In minutes east of UTC. */
export function localOffsetAt(utc: Ticks): number {
  return 0 - Math.round(new Date(toUnixMilliseconds(utc)).getTimezoneOffset());
}

/** The offset of a local clock reading. A skipped or repeated one counts as standard time, unless `isDaylight`. */
export function localOffsetOf(clock: Ticks, isDaylight: boolean): number {
  const [before, after] = [localOffsetAt(addMinutes(clock, -1440)), localOffsetAt(addMinutes(clock, 1440))];
  const fitting = [before, after].filter((offset) => localOffsetAt(addMinutes(clock, -offset)) === offset);
  if (fitting.length === 1) return fitting[0] as number;
  return isDaylight ? Math.max(before, after) : Math.min(before, after);
}

/** Whether a local clock reading needs a note that it is in daylight time, to be converted back with this offset. */
export function isRepeatedDaylight(clock: Ticks, offset: number): boolean {
  return localOffsetOf(clock, false) !== offset;
}

export function isLocalDaylight(clock: Ticks, isDaylight: boolean): boolean {
  const halfYearOn = { days: clock.days + 182, rest: 0 };
  return localOffsetOf(clock, isDaylight) > localOffsetAt(halfYearOn);
}
