// Dates and durations as XML Schema spells them.
import { DateTime } from "../../../DateTime.js";
import { DateTimeKind } from "../../../DateTimeKind.js";
import { FormatException } from "../../../FormatException.js";
import { describe } from "../../../internal/runtime/describe.js";
import { OverflowException } from "../../../OverflowException.js";
import { TimeSpan } from "../../../TimeSpan.js";
import { XmlDateTimeSerializationMode } from "../../XmlDateTimeSerializationMode.js";

const DURATION =
  /^(-)?P(?=.)(?:(\d+)Y)?(?:(\d+)M)?(?:(\d+)D)?(?:T(?=.)(?:(\d+)H)?(?:(\d+)M)?(?:(?=\.?\d)(\d*)(?:\.(\d*))?S)?)?$/;

const TICKS_PER_SECOND = 10_000_000n;

export function spellDuration(span: TimeSpan): string {
  const ticks = span.Ticks < 0n ? -span.Ticks : span.Ticks;
  const seconds = ticks / TICKS_PER_SECOND;
  const fraction = `.${String(ticks % TICKS_PER_SECOND).padStart(7, "0")}`.replace(/\.?0*$/, "");
  const part = (count: bigint, unit: string, rest = ""): string => (count > 0n || rest ? `${count}${rest}${unit}` : "");
  const time =
    part((seconds / 3600n) % 24n, "H") + part((seconds / 60n) % 60n, "M") + part(seconds % 60n, "S", fraction);
  return ticks === 0n ? "PT0S" : `${span.Ticks < 0n ? "-" : ""}P${part(seconds / 86_400n, "D")}${time && "T"}${time}`;
}

/** A year counts as 365 days, and a month as 30. */
export function parseDuration(text: string): TimeSpan {
  const found = DURATION.exec(text);
  if (!found) throw new FormatException(`Cannot read ${describe(text)} as a duration such as P1DT2H.`);
  const count = (group: number): bigint => BigInt(found[group] ?? 0);
  const days = (count(2) + count(3) / 12n) * 365n + (count(3) % 12n) * 30n + count(4);
  const seconds = ((days * 24n + count(5)) * 60n + count(6)) * 60n + count(7);
  const ticks =
    (seconds * TICKS_PER_SECOND + BigInt((found[8] ?? "").padEnd(7, "0").slice(0, 7))) * (found[1] ? -1n : 1n);
  if (BigInt.asIntN(64, ticks) !== ticks) throw new OverflowException(`The duration ${text} does not fit a TimeSpan.`);
  return new TimeSpan(ticks);
}

export const DATE_TIME_FORMAT = "yyyy-MM-ddTHH:mm:ss.FFFFFFFK";

/** A date with a time, and each part of one that XML Schema has a type for. */
export const DATE_FORMATS = [
  DATE_TIME_FORMAT,
  "yyyy-MM-ddK",
  "HH:mm:ss.FFFFFFFK",
  "yyyy-MMK",
  "yyyyK",
  "--MM-ddK",
  "---ddK",
  "--MMK",
];

export function inMode(time: DateTime, mode: XmlDateTimeSerializationMode): DateTime {
  const { Local, Utc, Unspecified } = XmlDateTimeSerializationMode;
  const hasKind = time.Kind !== DateTimeKind.Unspecified;
  if (mode === Local) return hasKind ? time.ToLocalTime() : DateTime.SpecifyKind(time, DateTimeKind.Local);
  if (mode === Utc) return hasKind ? time.ToUniversalTime() : DateTime.SpecifyKind(time, DateTimeKind.Utc);
  return mode === Unspecified ? DateTime.SpecifyKind(time, DateTimeKind.Unspecified) : time;
}
