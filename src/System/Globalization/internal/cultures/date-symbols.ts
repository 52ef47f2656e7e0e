// Each culture's date settings.
import { dateNames, datePatterns, ownCalendars } from "#culture-tables";
import { givenDateSymbols } from "./date-provider.js";
import { environmentCultureName } from "./environment.js";
import type { IFormatProvider } from "../../../IFormatProvider.js";
import { perProfile, profile } from "../../../internal/runtime/profile.js";
import { GREGORIAN, PERSIAN, THAI_BUDDHIST, UM_AL_QURA } from "../calendars/rules.js";
import type { CalendarRules, CalendarSettings } from "../calendars/rules.js";
import { preferring, type DateSymbols, type Names, type Patterns } from "../date-format/symbols.js";
import { unpack, type PackedText } from "./packed.js";
import { cultureTable } from "./table.js";

const gregorianNames = cultureTable<PackedText>(dateNames);
const gregorianPatterns = cultureTable<PackedText>(datePatterns);
const ownCalendarRow = cultureTable<[calendar: string, names: PackedText, patterns: PackedText] | 0>(ownCalendars);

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

const fromEnvironment = perProfile(() => dateSymbolsFor(environmentCultureName()));

/** The provider's settings or, when it has none, the current culture's. */
export function dateSymbolsOf(provider: IFormatProvider | null | undefined): DateSymbols {
  return givenDateSymbols(provider) ?? fromEnvironment();
}
