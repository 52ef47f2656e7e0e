// How a zone's clock relates to UTC, by .NET's model: each stretch of time is standard or daylight time, and daylight
// time is measured from the zone's present base offset. Only its start and end skip or repeat clock readings.
import { addMinutes, SECOND, type Ticks } from "./ticks.js";
import { UNIX_EPOCH_DAY } from "./gregorian.js";
import { MOST_OFFSET } from "./parts.js";

export const SECONDS_PER_DAY = 86_400;

/** Offsets are in minutes east of UTC, and instants in seconds since 1970. */
export interface ZoneRules {
  readonly baseOffset: number;
  /** An offset becomes daylight time, or ceases to be, at each of its flips. */
  readonly flips: readonly (readonly [offset: number, instant: number])[];
}

export interface Zone {
  /** In seconds, since local mean times were not whole minutes. */
  readonly exactOffsetAt: (instant: number) => number;
  /** Plain conversions do without, and so do not wait for the table. */
  readonly rules: () => ZoneRules;
}

/** What a clock reading means in a zone. */
export interface ClockTime {
  readonly offset: number;
  readonly isDaylight: boolean;
  readonly status: "plain" | "skipped" | "repeated";
}

const secondsOf = ({ days, rest }: Ticks): number =>
  (days - UNIX_EPOCH_DAY) * SECONDS_PER_DAY + Math.floor(rest / SECOND);

/** .NET rounds toward the base offset, and has no offsets beyond 14 hours. */
function wholeOffsetAt(zone: Zone, instant: number): number {
  const minutes = zone.exactOffsetAt(instant) / 60;
  if (Number.isInteger(minutes) && Math.abs(minutes) <= MOST_OFFSET) return minutes;
  const { baseOffset } = zone.rules();
  const rounded = baseOffset + Math.trunc((minutes > MOST_OFFSET ? minutes - 24 * 60 : minutes) - baseOffset);
  return Math.max(rounded, -MOST_OFFSET);
}

function stretchAt(zone: Zone, instant: number): ClockTime {
  const offset = wholeOffsetAt(zone, instant);
  let isDaylight = false;
  for (const [flipped, from] of zone.rules().flips) if (flipped === offset && from <= instant) isDaylight = !isDaylight;
  return { offset, isDaylight, status: "plain" };
}

const isSame = (a: ClockTime, b: ClockTime): boolean => a.offset === b.offset && a.isDaylight === b.isDaylight;

export function offsetAt(zone: Zone, utc: Ticks): number {
  return wholeOffsetAt(zone, secondsOf(utc));
}

export function isDaylightAt(zone: Zone, utc: Ticks): boolean {
  return stretchAt(zone, secondsOf(utc)).isDaylight;
}

/** A skipped or repeated reading counts as standard time, unless it is repeated and known to be in daylight time. */
export function readClock(zone: Zone, clock: Ticks, isKnownDaylight: boolean): ClockTime {
  const reading = secondsOf(clock);
  let [earliest, change] = [reading - SECONDS_PER_DAY, reading + SECONDS_PER_DAY];
  const [before, after] = [stretchAt(zone, earliest), stretchAt(zone, change)];
  if (isSame(before, after)) return before;
  while (change - earliest > 1) {
    const middle = Math.floor((earliest + change) / 2);
    if (isSame(stretchAt(zone, middle), before)) earliest = middle;
    else change = middle;
  }
  // On the clock as it ran before the change.
  const sinceChange = reading - (change + before.offset * 60);
  const stretch = sinceChange < 0 ? before : after;
  const { baseOffset } = zone.rules();
  const saving = stretch.isDaylight ? (stretch.offset - baseOffset) * 60 : 0;
  if (sinceChange >= saving || sinceChange < -saving) return stretch;
  if (sinceChange < 0 && isKnownDaylight) return { ...stretch, status: "repeated" };
  return { offset: baseOffset, isDaylight: false, status: sinceChange < 0 ? "repeated" : "skipped" };
}

/** The offset of `readClock`, found quickly when no change is near. */
export function offsetOfClock(zone: Zone, clock: Ticks, isKnownDaylight: boolean): number {
  const before = offsetAt(zone, addMinutes(clock, -24 * 60));
  return before === offsetAt(zone, addMinutes(clock, 24 * 60))
    ? before
    : readClock(zone, clock, isKnownDaylight).offset;
}

export function fixedZone(offset: number): Zone {
  const rules = { baseOffset: offset, flips: [] };
  return { exactOffsetAt: () => offset * 60, rules: () => rules };
}

/** Compares two zones from 1900 to 2037, week by week, and to the second where one changes. */
export function keepSameOffsets(a: Zone, b: Zone): boolean {
  const agree = (from: number, to: number): boolean => {
    if (a.exactOffsetAt(to) !== b.exactOffsetAt(to)) return false;
    if (to - from <= 1 || a.exactOffsetAt(from) === a.exactOffsetAt(to)) return true;
    const middle = Math.floor((from + to) / 2);
    return agree(from, middle) && agree(middle, to);
  };
  const week = 7 * SECONDS_PER_DAY;
  for (let instant = Date.UTC(1900, 0) / 1000; instant < Date.UTC(2038, 0) / 1000; instant += week)
    if (!agree(instant, instant + week)) return false;
  return true;
}
