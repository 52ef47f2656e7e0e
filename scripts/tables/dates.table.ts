// The names and patterns of each culture, and the lengths of months that no formula gives.
import type { PackedText } from "../../src/System/Globalization/internal/cultures/packed.js";
import { writeCultureTable } from "./culture-table.js";
import { askList, writeRows } from "./generated.js";
import { pack } from "./pack.js";

type Row = (string | string[])[];

const folder = "src/System/Globalization";

const NAMES = `Seq(f.DayNames, f.AbbreviatedDayNames, f.ShortestDayNames, f.MonthNames[..12], f.AbbreviatedMonthNames[..12],
  f.MonthGenitiveNames[..12], f.AbbreviatedMonthGenitiveNames[..12], f.GetEraName(1), f.GetAbbreviatedEraName(1),
  f.AMDesignator, f.PMDesignator, f.NativeCalendarName)`;

const PATTERNS = `Seq(f.GetAllDateTimePatterns('d'), f.GetAllDateTimePatterns('D'), f.GetAllDateTimePatterns('t'),
  f.GetAllDateTimePatterns('T'), f.GetAllDateTimePatterns('y'), f.MonthDayPattern, f.DateSeparator, f.TimeSeparator,
  f.FirstDayOfWeek.ToString("D"), f.CalendarWeekRule.ToString("D"))`;

/** For a column of names, the earlier column that it mostly repeats. date-symbols.ts undoes this. */
const RESEMBLED = new Map([
  [1, 0],
  [2, 1],
  [4, 3],
  [5, 3],
  [6, 4],
]);

/** Blanks each name that repeats its counterpart, and marks one that is the start of it by its length. */
function shortenNames(row: Row): Row {
  return row.map((column, index) => {
    const model = row[RESEMBLED.get(index) ?? -1];
    if (!Array.isArray(column) || !Array.isArray(model)) return column;
    const shorten = (name: string, full = ""): string =>
      name === full ? "" : full.startsWith(name) && name.length > 2 && name.length < 10 ? `<${name.length}` : name;
    return column.map((name, i) => shorten(name, model[i]));
  });
}

const flatten = (row: Row): string => row.map((column) => [column].flat().join(";").replace(/;+$/, "")).join("|");

const packNames = (row: Row): PackedText => pack(flatten(shortenNames(row)));
const packPatterns = (row: Row): PackedText => pack(flatten(row));

const inGregorian = (expression: string): string => `new[] { (DateTimeFormatInfo)c.DateTimeFormat.Clone() }
  .Select(f => { f.Calendar = new GregorianCalendar(); return ${expression}; }).Single()`;

writeCultureTable(`${folder}/internal/cultures/date-names.generated.ts`, inGregorian(NAMES), packNames);
writeCultureTable(`${folder}/internal/cultures/date-patterns.generated.ts`, inGregorian(PATTERNS), packPatterns);
writeCultureTable(
  `${folder}/internal/cultures/own-calendars.generated.ts`,
  `c.Calendar is GregorianCalendar ? null
    : new[] { c.DateTimeFormat }.Select(f => Seq(c.Calendar.GetType().Name, ${NAMES}, ${PATTERNS})).Single()`,
  (row: [string, Row, Row] | null) => (row ? [row[0], packNames(row[1]), packPatterns(row[2])] : 0),
);

// Both calendars follow the sky rather than a formula.
const lengths = askList(`{
  var (persian, umAlQura) = (new PersianCalendar(), new UmAlQuraCalendar());
  var leapYears = Enumerable.Range(1, 9377).Where(year => persian.IsLeapYear(year)).Prepend(0).ToArray();
  int LongMonths(int year) => Enumerable.Range(0, 12).Sum(m => (umAlQura.GetDaysInMonth(year, m + 1) - 29) << m);
  return Seq(
    string.Concat(leapYears.Skip(1).Zip(leapYears, (year, last) => year - last)),
    string.Concat(Enumerable.Range(1318, 183).Select(year => LongMonths(year).ToString("x3"))));
}`);
writeRows(`${folder}/internal/calendars/lengths.generated.ts`, lengths);
