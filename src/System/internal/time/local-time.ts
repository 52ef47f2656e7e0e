// The host's zone. Its offsets come from Date, which is far quicker to start and to ask than Intl.
import { variable } from "../runtime/variable.js";
import { addMinutes, type Ticks } from "./ticks.js";
import { rulesOf, zoneRows } from "./zone-rules.js";
import { offsetAt, offsetOfClock, readClock, SECONDS_PER_DAY, type Zone, type ZoneRules } from "./zone.js";

const probe = new Date(0);

/** `getTimezoneOffset` would drop the seconds. */
function exactOffsetAt(instant: number): number {
  probe.setTime(instant * 1000);
  const daysAhead = ((probe.getDay() - probe.getUTCDay() + 8) % 7) - 1; // -1, 0 or 1
  const sinceMidnight = probe.getHours() * 3600 + probe.getMinutes() * 60 + probe.getSeconds();
  const sinceUtcMidnight = Math.floor(instant) - Math.floor(instant / SECONDS_PER_DAY) * SECONDS_PER_DAY;
  return daysAhead * SECONDS_PER_DAY + sinceMidnight - sinceUtcMidnight;
}

let known: { setting: string | undefined; id: string; rules: ZoneRules } | undefined;

/** Date follows a change to TZ at once, so this does too. */
function identify(): NonNullable<typeof known> {
  const setting = variable("TZ");
  if (known && known.setting === setting) return known;
  const named = setting?.replace(/^:/, "") ?? "";
  const { timeZone = "UTC" } = zoneRows().has(named)
    ? { timeZone: named }
    : (new Intl.DateTimeFormat().resolvedOptions() as { timeZone?: string });
  return (known = { setting, id: timeZone, rules: rulesOf(timeZone, exactOffsetAt) });
}

export const localZone: Zone = { exactOffsetAt, rules: () => identify().rules };

export function localZoneId(): string {
  return identify().id;
}

export function forgetLocalZone(): void {
  known = undefined;
}

export function localOffsetAt(utc: Ticks): number {
  return offsetAt(localZone, utc);
}

export function localOffsetOf(clock: Ticks, isKnownDaylight: boolean): number {
  return offsetOfClock(localZone, clock, isKnownDaylight);
}

/** Whether a local clock reading needs a note that it is in daylight time, to be converted back with this offset. */
export function isRepeatedDaylight(clock: Ticks, offset: number): boolean {
  return localOffsetAt(addMinutes(clock, 24 * 60)) !== offset && localOffsetOf(clock, false) !== offset;
}

export function isLocalDaylight(clock: Ticks, isKnownDaylight: boolean): boolean {
  return readClock(localZone, clock, isKnownDaylight).isDaylight;
}
