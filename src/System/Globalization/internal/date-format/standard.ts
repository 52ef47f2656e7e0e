// What the one-letter formats stand for.
import { GREGORIAN } from "../calendars/rules.js";
import { dateSymbolsFor, invariantDateSymbols } from "../cultures/date-symbols.js";
import { badFormat } from "./pattern.js";
import { perSymbols, type DateSymbols, type Patterns } from "./symbols.js";

const ROUND_TRIP = "yyyy'-'MM'-'dd'T'HH':'mm':'ss.fffffffK";
export const JSON_PATTERN = "yyyy'-'MM'-'dd'T'HH':'mm':'ss.FFFFFFFK";
export const RFC_1123 = "ddd, dd MMM yyyy HH':'mm':'ss 'GMT'";
export const SORTABLE = "yyyy'-'MM'-'dd'T'HH':'mm':'ss";
export const UNIVERSAL_SORTABLE = "yyyy'-'MM'-'dd HH':'mm':'ss'Z'";

export const STANDARD_LETTERS = "dDfFgGmMoOrRstTuUyY";

/** The letters whose text is the same in every culture. */
export const INVARIANT_LETTERS = "oOrRsu";

type ByLetter = Readonly<Partial<Record<string, Patterns>>>;

/** Every pattern that each letter stands for. */
export const standardPatterns = perSymbols((symbols): ByLetter => {
  const { shortDate, longDate, shortTime, longTime, yearMonth, monthDay } = symbols;
  const combined = (dates: Patterns, times: Patterns): Patterns =>
    dates.flatMap((date) => times.map((time) => `${date} ${time}`)) as [string];
  const full = combined(longDate, longTime);
  return {
    d: shortDate,
    D: longDate,
    t: shortTime,
    T: longTime,
    y: yearMonth,
    Y: yearMonth,
    f: combined(longDate, shortTime),
    F: full,
    U: full,
    m: [monthDay],
    M: [monthDay],
    g: combined(shortDate, shortTime),
    G: combined(shortDate, longTime),
    o: [ROUND_TRIP],
    O: [ROUND_TRIP],
    r: [RFC_1123],
    R: [RFC_1123],
    s: [SORTABLE],
    u: [UNIVERSAL_SORTABLE],
  };
});

/** The pattern in use for a letter, if it is a standard format. */
export function standardPattern(letter: string, symbols: DateSymbols): string | undefined {
  return (letter === "F" || letter === "U" ? symbols.fullDateTime : null) ?? standardPatterns(symbols)[letter]?.[0];
}

/** `U` always writes and reads a Gregorian date. */
const inGregorian = perSymbols((symbols) =>
  symbols.calendar.rules === GREGORIAN
    ? symbols
    : dateSymbolsFor(symbols.cultureName, { rules: GREGORIAN, twoDigitYearMax: null }),
);

/** The pattern for which a letter stands, and the settings by which that is written and read. */
export function expandStandard(letter: string, given: DateSymbols): { pattern: string; symbols: DateSymbols } {
  const own = letter === "U" ? inGregorian(given) : given;
  const symbols = INVARIANT_LETTERS.includes(letter) ? invariantDateSymbols() : own;
  const pattern = standardPattern(letter, symbols);
  if (pattern !== undefined) return { pattern, symbols };
  throw badFormat(letter, `it is no standard format; for the custom one, write "%${letter}"`);
}

/** What a DateTimeOffset prints by default: `G`, and the offset unless that shows it. */
export const patternWithOffset = perSymbols(({ shortDate, longTime }) => {
  const showsOffset = longTime[0].replace(/'[^']*'?|"[^"]*"?|[%\\]./gs, "").includes("z");
  return `${shortDate[0]} ${longTime[0]}${showsOffset ? "" : " zzz"}`;
});
