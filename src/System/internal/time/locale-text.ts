// `toLocaleString`, which answers as JavaScript's own Date does.
import type { Ticks } from "./ticks.js";
import { toUnixMilliseconds } from "./utc-date.js";

type Method = "toLocaleString" | "toLocaleDateString" | "toLocaleTimeString";

/** Shows the reading of a clock as it stands, in no zone. */
export function clockInLocale(
  clock: Ticks,
  method: Method,
  locales: Intl.LocalesArgument,
  options: Intl.DateTimeFormatOptions | undefined,
): string {
  return new Date(toUnixMilliseconds(clock))[method](locales, { ...options, timeZone: "UTC" });
}

/** Whether the options speak of a zone, and so need an instant. */
export function asksForZone(options: Intl.DateTimeFormatOptions | undefined): boolean {
  return (
    Boolean(options?.timeZone ?? options?.timeZoneName) ||
    options?.timeStyle === "full" ||
    options?.timeStyle === "long"
  );
}
