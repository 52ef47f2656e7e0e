// The settings of a DateTimeFormatInfo, as the plain record that formatters and parsers read.
import type { CalendarSettings } from "../calendars/rules.js";

export type Names = readonly string[];

/** The first is the one in use. */
export type Patterns = readonly [string, ...string[]];

/** A change makes a new record, so what is worked out from one can be cached under it. */
export interface DateSymbols {
  readonly cultureName: string;
  readonly calendar: CalendarSettings;
  readonly calendarName: string;
  readonly days: Names;
  readonly shortDays: Names;
  readonly shortestDays: Names;
  /** Like the other month names, it has an empty thirteenth. */
  readonly months: Names;
  readonly shortMonths: Names;
  readonly genitiveMonths: Names;
  readonly shortGenitiveMonths: Names;
  readonly era: string;
  readonly shortEra: string;
  readonly am: string;
  readonly pm: string;
  readonly shortDate: Patterns;
  readonly longDate: Patterns;
  readonly shortTime: Patterns;
  readonly longTime: Patterns;
  readonly yearMonth: Patterns;
  readonly monthDay: string;
  /** Null while it follows the long date and time. */
  readonly fullDateTime: string | null;
  readonly dateSeparator: string;
  readonly timeSeparator: string;
  readonly firstWeekday: number;
  readonly weekRule: number;
}

/** Remembers what `derive` makes of each record. */
export function perSymbols<T>(derive: (symbols: DateSymbols) => T): (symbols: DateSymbols) => T {
  const derived = new WeakMap<DateSymbols, T>();
  return (symbols) => {
    let value = derived.get(symbols);
    if (value === undefined) derived.set(symbols, (value = derive(symbols)));
    return value;
  };
}

/** Makes `pattern` the one in use. If it is listed already, it changes places with the first. */
export function preferring(pattern: string, listed: Patterns): Patterns {
  const place = listed.indexOf(pattern);
  return [pattern, ...(place < 0 ? listed : listed.with(place, listed[0]).slice(1))];
}
