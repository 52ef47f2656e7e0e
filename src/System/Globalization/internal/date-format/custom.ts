// Writes a date by a custom pattern, which is compiled once.
import { DateTimeKind } from "../../../DateTimeKind.js";
import { cacheByText } from "../../../internal/runtime/bounded-cache.js";
import { weekdayOf, type CalendarDate } from "../../../internal/time/gregorian.js";
import { localOffsetAt, localOffsetOf } from "../../../internal/time/local-time.js";
import { SECOND, type Ticks } from "../../../internal/time/ticks.js";
import { utcNow } from "../../../internal/time/utc-date.js";
import { dateIn } from "../calendars/rules.js";
import { decimals, padded, significantDecimals } from "./digits.js";
import { badFormat, DATE_LETTERS, splitPattern, type Piece } from "./pattern.js";
import type { DateSymbols } from "./symbols.js";

/** The zone of a clock reading: its offset in minutes, its kind, or "daylight" for the first pass through a local hour. */
export type Zoning = number | DateTimeKind | "daylight";

/** Those up to `Day` need the date in the calendar. */
enum Field {
  Year,
  YearOfCentury,
  Month,
  MonthName,
  GenitiveMonthName,
  Day,
  DayName,
  Era,
  Hour,
  HourOfHalfDay,
  Minute,
  Second,
  Decimals,
  SignificantDecimals,
  HalfDay,
  Offset,
  /** An offset that no part of a date precedes. */
  OffsetOfTime,
  Kind,
  DateSeparator,
  TimeSeparator,
  Nothing,
  Malformed,
}

/** A field, and the literal text after it. */
interface Step {
  readonly field: Field;
  readonly count: number;
  after: string;
}

const PLAIN_FIELDS: Partial<Record<string, Field>> = {
  g: Field.Era,
  H: Field.Hour,
  h: Field.HourOfHalfDay,
  m: Field.Minute,
  s: Field.Second,
  f: Field.Decimals,
  F: Field.SignificantDecimals,
  t: Field.HalfDay,
  K: Field.Kind,
  "/": Field.DateSeparator,
  ":": Field.TimeSeparator,
};

/** A month is in the genitive when the nearest run of `d` on either side, even a quoted one, is a day's number. */
function genitiveTest(pattern: string): (index: number) => boolean {
  const runs = [...pattern.matchAll(/d+/g)];
  let next = 0;
  return (index) => {
    while ((runs[next]?.index ?? Infinity) < index) next++;
    return [runs[next - 1], runs[next]].some((run) => run && run[0].length <= 2);
  };
}

const compile = cacheByText(500, (pattern): Step[] => {
  const pieces = splitPattern(pattern, DATE_LETTERS, "format");
  const isGenitive = genitiveTest(pattern);
  let hasDate = false;
  const fieldOf = ({ symbol, count, index }: Piece): Field | undefined => {
    hasDate ||= symbol === "y" || symbol === "M" || symbol === "d";
    if (symbol === "y") return count > 2 ? Field.Year : Field.YearOfCentury;
    if (symbol === "M") return count <= 2 ? Field.Month : isGenitive(index) ? Field.GenitiveMonthName : Field.MonthName;
    if (symbol === "d") return count <= 2 ? Field.Day : Field.DayName;
    if (symbol === "z") return hasDate ? Field.Offset : Field.OffsetOfTime;
    return PLAIN_FIELDS[symbol];
  };
  const steps: Step[] = [];
  for (const piece of pieces) {
    const { symbol, text } = piece;
    const count = "Hhms".includes(symbol) ? Math.min(piece.count, 2) : piece.count;
    if (symbol === "malformed" || ("fF".includes(symbol) && count > 7)) {
      const after = symbol === "malformed" ? text : "a second has only seven decimals";
      return [...steps, { field: Field.Malformed, count, after }];
    }
    const [field, last] = [fieldOf(piece), steps.at(-1)];
    if (field !== undefined) steps.push({ field, count, after: "" });
    else if (last) last.after += text;
    else steps.push({ field: Field.Nothing, count, after: text });
  }
  return steps;
});

export function formatCustom(clock: Ticks, zoning: Zoning, pattern: string, symbols: DateSymbols): string {
  const seconds = (clock.rest / SECOND) | 0;
  let date: CalendarDate | undefined; // Found on demand, since a calendar may not cover the day of a mere time.
  let text = "";
  for (const { field, count, after } of compile(pattern)) {
    if (field <= Field.Day) {
      date ??= dateIn(symbols.calendar.rules, clock.days);
      text += dateText(field, count, date, symbols);
    } else if (field === Field.Hour) text += padded((seconds / 3600) | 0, count);
    else if (field === Field.Minute) text += padded(((seconds / 60) | 0) % 60, count);
    else if (field === Field.Second) text += padded(seconds % 60, count);
    else if (field === Field.TimeSeparator) text += symbols.timeSeparator;
    else if (field === Field.SignificantDecimals) {
      const digits = significantDecimals(clock.rest - seconds * SECOND, count);
      text = digits === "" && text.endsWith(".") ? text.slice(0, -1) : text + digits;
    } else if (field === Field.Malformed) throw badFormat(pattern, after);
    else text += otherText(field, count, clock, zoning, symbols);
    if (after !== "") text += after;
  }
  return text;
}

function dateText(field: Field, count: number, { year, month, day }: CalendarDate, symbols: DateSymbols): string {
  switch (field) {
    case Field.Year:
      return padded(year, count);
    case Field.YearOfCentury:
      return padded(year % 100, count);
    case Field.Month:
      return padded(month, count);
    case Field.MonthName:
      return (count === 3 ? symbols.shortMonths : symbols.months)[month - 1] as string;
    case Field.GenitiveMonthName:
      return (count === 3 ? symbols.shortGenitiveMonths : symbols.genitiveMonths)[month - 1] as string;
    default:
      return padded(day, count);
  }
}

function otherText(field: Field, count: number, clock: Ticks, zoning: Zoning, symbols: DateSymbols): string {
  const seconds = (clock.rest / SECOND) | 0;
  const hour = (seconds / 3600) | 0;
  switch (field) {
    case Field.DateSeparator:
      return symbols.dateSeparator;
    case Field.DayName:
      return (count === 3 ? symbols.shortDays : symbols.days)[weekdayOf(clock.days)] as string;
    case Field.Era:
      dateIn(symbols.calendar.rules, clock.days); // A day outside the calendar has no era.
      return symbols.era;
    case Field.HourOfHalfDay:
      return padded(hour % 12 || 12, count);
    case Field.Decimals:
      return decimals(clock.rest - seconds * SECOND, count);
    case Field.HalfDay:
      return (hour < 12 ? symbols.am : symbols.pm).slice(0, count === 1 ? 1 : undefined);
    case Field.Offset:
      return offsetText(offsetOf(clock, zoning), count);
    case Field.OffsetOfTime: {
      // A time on the first day stands for a time today.
      const isToday = clock.days === 0 && typeof zoning !== "number";
      return offsetText(isToday ? localOffsetAt(utcNow()) : offsetOf(clock, zoning), count);
    }
    case Field.Kind:
      if (zoning === DateTimeKind.Unspecified) return "";
      return zoning === DateTimeKind.Utc ? "Z" : offsetText(offsetOf(clock, zoning), 3);
    default:
      return "";
  }
}

/** In minutes. An unspecified kind counts as local. */
export function offsetOf(clock: Ticks, zoning: Zoning): number {
  if (typeof zoning === "number") return zoning;
  return zoning === DateTimeKind.Utc ? 0 : localOffsetOf(clock, zoning === "daylight");
}

export function offsetText(offset: number, count: number): string {
  const minutes = Math.abs(offset);
  const hours = (offset < 0 ? "-" : "+") + padded(Math.floor(minutes / 60), Math.min(count, 2));
  return count <= 2 ? hours : `${hours}:${padded(minutes % 60, 2)}`;
}
