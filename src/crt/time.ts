// <time.h> in the "C" locale. A `time_t` is a bigint of seconds since 1970.
import type { Ref } from "../language/ref.js";
import { FormatException } from "../System/FormatException.js";
import { struct } from "./layout.js";
import { storeSecurely } from "./string.js";
import { nullPointer, textOf, type CharBuffer, type CString } from "./text.js";

/** The ticks of `clock` in a second. */
export const CLOCKS_PER_SEC = 1000;

const DAY = 86_400_000;
const DAYS = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday".split(" ");
const MONTHS = "January February March April May June July August September October November December".split(" ");

/** A time, in parts. */
export class tm {
  /** The fields as C lays them out in memory. */
  static readonly layout = struct(
    Object.fromEntries("sec min hour mday mon year wday yday isdst".split(" ").map((part) => [`tm_${part}`, "int"])),
  );

  /** Seconds after the minute. */
  tm_sec = 0;
  /** Minutes after the hour, from 0 to 59. */
  tm_min = 0;
  /** Hours after midnight, from 0 to 23. */
  tm_hour = 0;
  /** The day of the month, from 1. */
  tm_mday = 0;
  /** The month, from 0. */
  tm_mon = 0;
  /** The years since 1900. */
  tm_year = 0;
  /** The days since Sunday. */
  tm_wday = 0;
  /** The days since 1 January. */
  tm_yday = 0;
  /** 1 in daylight saving time, 0 outside it, and -1 to let `mktime` decide. */
  tm_isdst = 0;

  /** Stands in for assignment. */
  copy(): tm {
    return Object.assign(new tm(), this);
  }
}

/** A `time_t`, or a variable that holds one. */
export type Time = bigint | Ref<bigint> | null;

function dateOf(time: Time): Date {
  if (time === null) throw nullPointer();
  return new Date(Number(typeof time === "object" ? time.value : time) * 1000);
}

/** The current time, which is also stored in `result`. */
export function time(result: Ref<bigint> | null = null): bigint {
  const now = BigInt(Math.floor(Date.now() / 1000));
  if (result) result.value = now;
  return now;
}

/** The milliseconds since the process started. As on Windows, it is wall-clock time. */
export function clock(): number {
  return Math.floor(performance.now());
}

/** The seconds from `start` to `end`. */
export function difftime(end: bigint, start: bigint): number {
  return Number(end - start);
}

function partsOf(utc: Date, isDaylight: boolean): tm {
  return Object.assign(new tm(), {
    tm_sec: utc.getUTCSeconds(),
    tm_min: utc.getUTCMinutes(),
    tm_hour: utc.getUTCHours(),
    tm_mday: utc.getUTCDate(),
    tm_mon: utc.getUTCMonth(),
    tm_year: utc.getUTCFullYear() - 1900,
    tm_wday: utc.getUTCDay(),
    tm_yday: Math.floor((utc.getTime() - Date.UTC(utc.getUTCFullYear(), 0)) / DAY),
    tm_isdst: Number(isDaylight),
  });
}

/** The minutes by which standard time and daylight saving time are behind UTC in a year. */
function offsetsIn(year: number): [standard: number, daylight: number] {
  const offsets = [0, 6].map((month) => new Date(year, month).getTimezoneOffset());
  return [Math.max(...offsets), Math.min(...offsets)];
}

/** The parts of a time in UTC. */
export function gmtime(time: Time): tm {
  return partsOf(dateOf(time), false);
}

/** The parts of a time in the local zone. */
export function localtime(time: Time): tm {
  const date = dateOf(time);
  const offset = date.getTimezoneOffset();
  return partsOf(new Date(date.getTime() - offset * 60_000), offset < offsetsIn(date.getFullYear())[0]);
}

/** `gmtime` into `result`. Returns 0. */
export function gmtime_s(result: tm, time: Time): number {
  Object.assign(result, gmtime(time));
  return 0;
}

/** `localtime` into `result`. Returns 0. */
export function localtime_s(result: tm, time: Time): number {
  Object.assign(result, localtime(time));
  return 0;
}

/** The time that local parts name, or -1 before 1970. It brings the parts into their ranges. */
export function mktime(parts: tm): bigint {
  const fields = [
    parts.tm_year + 1900,
    parts.tm_mon,
    parts.tm_mday,
    parts.tm_hour,
    parts.tm_min,
    parts.tm_sec,
  ] as const;
  const offset = offsetsIn(fields[0])[parts.tm_isdst > 0 ? 1 : 0];
  const milliseconds = parts.tm_isdst < 0 ? new Date(...fields).getTime() : Date.UTC(...fields) + offset * 60_000;
  if (!(milliseconds >= 0)) return -1n;
  const result = BigInt(milliseconds / 1000);
  localtime_s(parts, result);
  return result;
}

const COMPOSITES: Partial<Record<string, string>> = {
  c: "%a %b %e %T %Y",
  D: "%m/%d/%y",
  x: "%m/%d/%y",
  F: "%Y-%m-%d",
  r: "%I:%M:%S %p",
  R: "%H:%M",
  T: "%H:%M:%S",
  X: "%H:%M:%S",
  h: "%b",
};

function zoneText(parts: tm, isName: boolean): string {
  if (isName) {
    const date = dateOf(mktime(parts.copy()));
    return /\((.*)\)/.exec(date.toTimeString())?.[1] ?? "";
  }
  const ahead = -offsetsIn(parts.tm_year + 1900)[parts.tm_isdst > 0 ? 1 : 0];
  const size = Math.abs(ahead);
  return (ahead < 0 ? "-" : "+") + String(Math.floor(size / 60) * 100 + (size % 60)).padStart(4, "0");
}

function timeText(format: string, parts: tm): string {
  const { tm_wday: weekday, tm_yday: day, tm_hour: hour } = parts;
  const year = parts.tm_year + 1900;
  const week = (first: number): number => Math.floor((day + 7 - ((weekday + 7 - first) % 7)) / 7);
  const [dayName = "", monthName = ""] = [DAYS[weekday], MONTHS[parts.tm_mon]];
  // A number has two digits.
  const values: Partial<Record<string, string | number>> = {
    ...{ a: dayName.slice(0, 3), A: dayName, b: monthName.slice(0, 3), B: monthName, p: hour < 12 ? "AM" : "PM" },
    ...{ Y: String(year), y: year % 100, C: Math.floor(year / 100), m: parts.tm_mon + 1, d: parts.tm_mday },
    ...{ e: String(parts.tm_mday).padStart(2), j: String(day + 1).padStart(3, "0"), U: week(0), W: week(1) },
    ...{ H: hour, I: hour % 12 || 12, M: parts.tm_min, S: parts.tm_sec, w: String(weekday), u: String(weekday || 7) },
    ...{ n: "\n", t: "\t", "%": "%" },
  };
  return format.replace(/%(#?)([^]?)/g, (source, dropsZeros: string, letter: string) => {
    const composite = COMPOSITES[letter];
    if (composite) return timeText(composite, parts);
    const value = /z/i.test(letter) ? zoneText(parts, letter === "Z") : values[letter];
    if (value === undefined) throw new FormatException(`The time format has the unknown conversion "${source}".`);
    return typeof value === "string" ? value : String(value).padStart(dropsZeros ? 1 : 2, "0");
  });
}

/**
 * Formats a time into a buffer of `size` items. Returns the length, or 0 when it does not fit.
 * @throws {@link FormatException} for an unknown conversion.
 */
export function strftime(buffer: CharBuffer, size: number, format: CString, parts: tm): number {
  const text = timeText(textOf(format), parts);
  if (text.length >= size) return 0;
  storeSecurely(buffer, size, text);
  return text.length;
}

/** A line such as "Sun Sep 28 14:05:09 2003". */
export function asctime(parts: tm): string {
  return timeText("%c\n", parts);
}

/** `asctime(localtime(time))`. */
export function ctime(time: Time): string {
  return asctime(localtime(time));
}

/** `asctime` into a buffer of `size` items. Returns 0. */
export function asctime_s(buffer: CharBuffer, size: number, parts: tm): number {
  storeSecurely(buffer, size, asctime(parts));
  return 0;
}

/** `ctime` into a buffer of `size` items. Returns 0. */
export function ctime_s(buffer: CharBuffer, size: number, time: Time): number {
  return asctime_s(buffer, size, localtime(time));
}
