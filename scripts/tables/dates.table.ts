import { readFileSync } from "node:fs";
import { runInNewContext } from "node:vm";
import { askDotnet } from "../../test/conformance/harness/dotnet.js";
import { writeCultureTable, writeRows } from "./culture-table.js";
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

/** Writes a table whose rows are `encode` of what the C# `expression` gives for the culture `c`. */
function writeEncoded<T>(name: string, expression: string, encode: (row: T) => unknown): void {
  const path = `${folder}/cultures/${name}.generated.ts`;
  writeCultureTable(path, expression);
  const literal = /`\[.*\]`/s.exec(readFileSync(path, "utf8"))?.[0] ?? "";
  const rows = JSON.parse(runInNewContext(literal) as string) as [string, T][];
  writeRows(
    path,
    rows.map(([names, row]) => [names, encode(row)]),
  );
}

const inGregorian = (expression: string): string => `new[] { (DateTimeFormatInfo)c.DateTimeFormat.Clone() }
  .Select(f => { f.Calendar = new GregorianCalendar(); return ${expression}; }).Single()`;

writeEncoded<Row>("date-names", inGregorian(NAMES), (row) => pack(flatten(shortenNames(row))));
writeEncoded<Row>("date-patterns", inGregorian(PATTERNS), (row) => pack(flatten(row)));
writeEncoded<[string, Row, Row] | null>(
  "own-calendars",
  `c.Calendar is GregorianCalendar ? null
    : new[] { c.DateTimeFormat }.Select(f => Seq(c.Calendar.GetType().Name, ${NAMES}, ${PATTERNS})).Single()`,
  (row) => (row ? [row[0], pack(flatten(shortenNames(row[1]))), pack(flatten(row[2]))] : 0),
);

// Both calendars follow the sky rather than a formula.
const [[lengths]] = askDotnet([
  {
    lambda: `() => {
      var (persian, umAlQura) = (new PersianCalendar(), new UmAlQuraCalendar());
      var leapYears = Enumerable.Range(1, 9377).Where(year => persian.IsLeapYear(year)).Prepend(0).ToArray();
      int LongMonths(int year) => Enumerable.Range(0, 12).Sum(m => (umAlQura.GetDaysInMonth(year, m + 1) - 29) << m);
      return Seq(
        string.Concat(leapYears.Skip(1).Zip(leapYears, (year, last) => year - last)),
        string.Concat(Enumerable.Range(1318, 183).Select(year => LongMonths(year).ToString("x3"))));
    }`,
    cases: [[]],
  },
]) as [[string[]]];
writeRows(`${folder}/calendars/lengths.generated.ts`, lengths);
