// Each culture's date settings, and the way from a format provider to them.
import type { IFormatProvider } from "../../../IFormatProvider.js";
import { wrongType } from "../../../internal/runtime/guards.js";
import { perProfile, profile } from "../../../internal/runtime/profile.js";
import { fundamental, libraryType } from "../../../internal/types/identify.js";
import type { Type } from "../../../Type.js";
import { GREGORIAN, PERSIAN, THAI_BUDDHIST, UM_AL_QURA } from "../calendars/rules.js";
import type { CalendarRules, CalendarSettings } from "../calendars/rules.js";
import { preferring, type DateSymbols, type Names, type Patterns } from "../date-format/symbols.js";
import { chosenCulture } from "./current.js";
import names from "./date-names.generated.js";
import patterns from "./date-patterns.generated.js";
import { environmentCultureName } from "./names.js";
import ownCalendars from "./own-calendars.generated.js";
import { unpack, type PackedText } from "./packed.js";
import { cultureTable } from "./table.js";

const gregorianNames = cultureTable<PackedText>(() => names);
const gregorianPatterns = cultureTable<PackedText>(() => patterns);
const ownCalendarRow = cultureTable<[calendar: string, names: PackedText, patterns: PackedText] | 0>(
  () => ownCalendars,
);

export function ownCalendarOf(cultureName: string): CalendarRules {
  const row = ownCalendarRow(cultureName);
  return [PERSIAN, THAI_BUDDHIST, UM_AL_QURA].find(({ name }) => row !== 0 && name === row[0]) ?? GREGORIAN;
}

/** Reads the next `|`-separated column each time it is called. */
function columnsOf(row: PackedText): () => string {
  const columns = unpack(row).split("|");
  return () => columns.shift() ?? "";
}

/** A blank name repeats its counterpart in `model`, and `<3` is the first three letters of that. */
function namesLike(model: Names, column: string): Names {
  const given = column.split(";");
  return model.map((full, i) => {
    const name = given[i] ?? "";
    return name.startsWith("<") ? full.slice(0, Number(name.slice(1))) : name || full;
  });
}

/** A culture's settings for its own calendar or for the Gregorian, under the profile in force. */
export function dateSymbolsFor(cultureName: string, calendar?: CalendarSettings): DateSymbols {
  calendar ??= { rules: ownCalendarOf(cultureName), twoDigitYearMax: null };
  const own = calendar.rules === GREGORIAN ? 0 : ownCalendarRow(cultureName);
  const name = columnsOf(own === 0 ? gregorianNames(cultureName) : own[1]);
  const pattern = columnsOf(own === 0 ? gregorianPatterns(cultureName) : own[2]);
  const overrides = profile.datePatterns[cultureName];
  const patternList = (preferred?: string): Patterns => {
    const listed = pattern().split(";") as [string];
    return preferred === undefined ? listed : preferring(preferred, listed);
  };

  const days = name().split(";");
  const shortDays = namesLike(days, name());
  const shortestDays = namesLike(shortDays, name());
  const months = [...name().split(";"), ""];
  const shortMonths = namesLike(months, name());
  const symbols = {
    cultureName,
    calendar,
    days,
    shortDays,
    shortestDays,
    months,
    shortMonths,
    genitiveMonths: namesLike(months, name()),
    shortGenitiveMonths: namesLike(shortMonths, name()),
    era: name(),
    shortEra: name(),
    am: name(),
    pm: name(),
    calendarName: name(),
    shortDate: patternList(),
    longDate: patternList(overrides?.LongDatePattern),
    shortTime: patternList(overrides?.ShortTimePattern),
    longTime: patternList(overrides?.LongTimePattern),
    yearMonth: patternList(overrides?.YearMonthPattern),
    monthDay: pattern(),
    fullDateTime: null,
    dateSeparator: pattern(),
    timeSeparator: pattern(),
    firstWeekday: Number(pattern()),
    weekRule: Number(pattern()),
  };
  symbols.monthDay = overrides?.MonthDayPattern ?? symbols.monthDay;
  return symbols;
}

let invariant: DateSymbols | undefined;

export function invariantDateSymbols(): DateSymbols {
  return (invariant ??= dateSymbolsFor(""));
}

/** The key under which a DateTimeFormatInfo gives its record. */
export const symbolsKey = Symbol("dateSymbols");

/** By name, since DateTimeFormatInfo imports DateTime, which imports this module. */
export const dateFormatType = (): Type => libraryType("System.Globalization.DateTimeFormatInfo", fundamental("Object"));

const fromEnvironment = perProfile(() => dateSymbolsFor(environmentCultureName()));

/** What the provider answers when it is asked for a DateTimeFormatInfo. */
export function askForDateFormat(provider: IFormatProvider): unknown {
  if (typeof provider.GetFormat === "function") return provider.GetFormat(dateFormatType());
  throw wrongType(provider, "provider", "a CultureInfo or another IFormatProvider");
}

/** The provider's settings or, when it has none, the current culture's. */
export function dateSymbolsOf(provider: IFormatProvider | null | undefined): DateSymbols {
  const info = provider == null ? null : (askForDateFormat(provider) as { [symbolsKey]?: DateSymbols } | null);
  return info?.[symbolsKey] ?? chosenCulture()?.DateTimeFormat[symbolsKey] ?? fromEnvironment();
}
