// The words and signs that the free-form parser knows in a culture.
import { renumbered, type CalendarRules } from "../calendars/rules.js";
import { invariantDateSymbols } from "../cultures/date-symbols.js";
import { languageOf } from "../cultures/names.js";
import { perSymbols, type Names } from "../date-format/symbols.js";
import { trim } from "../unicode/white-space.js";
import { Lexicon } from "./lexicon.js";
import { fillersOf } from "./pattern-words.js";

/** What a word means where a part of a date may start. */
export type Meaning =
  | { readonly kind: "filler" | "utc" }
  | { readonly kind: "month" | "weekday" | "halfDay"; readonly value: number }
  | { readonly kind: "era"; readonly calendar?: CalendarRules };

export type Unit = "year" | "month" | "day" | "hour" | "minute" | "second";

/** What a sign means after a number or a month. A dash may also begin an offset. */
export type Link = "date" | "dash" | "time" | "T" | "am" | "pm" | Unit;

export interface Vocabulary {
  readonly words: Lexicon<Meaning>;
  readonly links: Lexicon<Link>;
  /** Whether a month's name may start with a digit, other than as a number with a unit. */
  readonly hasNumberedMonths: boolean;
  /** Whether one sign separates the parts both of dates and of times. */
  readonly sharesSeparator: boolean;
}

const FILLER: Meaning = { kind: "filler" };

/** The Chinese, Japanese and Korean signs that follow a number. Every culture understands them. */
const UNITS: Readonly<Record<Unit, string>> = {
  year: "\u5e74\ub144",
  month: "\u6708\uc6d4",
  day: "\u65e5\uc77c",
  hour: "\u6642\u65f6",
  minute: "\u5206",
  second: "\u79d2",
};

/** Hours, minutes and seconds, by language or culture. */
const CLOCK_UNITS = new Map([
  ["ko", ["\uc2dc", "\ubd84", "\ucd08"]],
  ["fr-CA", ["h", "min", "s"]],
]);

/** The eras that a culture's dates may count in although it is not their calendar: the year before each, and its names. */
const OTHER_ERAS = new Map<string, [yearBefore: number, ...names: string[]][]>([
  [
    "ja",
    [
      [1867, "\u660e\u6cbb", "\u660e", "M"],
      [1911, "\u5927\u6b63", "\u5927", "T"],
      [1925, "\u662d\u548c", "\u662d", "S"],
      [1988, "\u5e73\u6210", "\u5e73", "H"],
      [2018, "\u4ee4\u548c", "\u4ee4", "R"],
    ],
  ],
  ["zh-TW", [[1911, "\u4e2d\u83ef\u6c11\u570b"]]],
]);

function addNames(words: Lexicon<Meaning>, kind: "month" | "weekday", ...lists: Names[]): void {
  for (let i = 0; i < 12; i++) {
    for (const names of lists) {
      const name = names[i] ?? "";
      // .NET gives a name that is spelled like the English PM the value of that, which is 1.
      const value = name.toUpperCase() === "PM" ? 1 : kind === "month" ? i + 1 : i;
      words.add(name, { kind, value }, true);
    }
  }
}

/** The culture's own words come first, and so win over the English ones, which every culture understands. */
export const vocabularyOf = perSymbols((symbols): Vocabulary => {
  const [words, links] = [new Lexicon<Meaning>(symbols), new Lexicon<Link>(symbols)];
  const { cultureName, months, shortMonths, genitiveMonths, shortGenitiveMonths } = symbols;
  const language = languageOf(cultureName);
  const [dateSeparator, timeSeparator] = [trim(symbols.dateSeparator), trim(symbols.timeSeparator)];
  const addHalfDays = (am: string, pm: string): void => {
    words.add(am, { kind: "halfDay", value: 0 });
    links.add(am, "am");
    words.add(pm, { kind: "halfDay", value: 1 });
    links.add(pm, "pm");
  };

  for (const sign of ",.") if (sign !== timeSeparator) words.add(sign, FILLER);
  links.add(timeSeparator, "time");
  addHalfDays(symbols.am, symbols.pm);
  if (language === "sq") addHalfDays(`.${symbols.am}`, `.${symbols.pm}`);
  for (const [unit, signs] of Object.entries(UNITS)) for (const sign of signs) links.add(sign, unit as Unit);
  const clockUnits = CLOCK_UNITS.get(cultureName) ?? CLOCK_UNITS.get(language) ?? [];
  (["hour", "minute", "second"] as const).forEach((unit, i) => {
    links.add(clockUnits[i] ?? "", unit);
  });
  // Kyrgyz joins the parts of a long date with dashes, which there separate nothing.
  if (language === "ky") words.add("-", FILLER);
  else links.add("-", "dash");

  const fillers = fillersOf(symbols);
  for (const { text, role } of fillers) {
    if (role === "monthEnding")
      addNames(
        words,
        "month",
        months.map((name) => name && name + text),
        shortMonths,
      );
    else words.add(text, FILLER);
    if (role === "word" && language === "eu") words.add(`.${text}`, FILLER);
  }
  if (dateSeparator !== "." || !fillers.some(({ text }) => text === ".")) links.add(dateSeparator, "date");

  addNames(words, "month", months, shortMonths);
  addNames(words, "month", genitiveMonths, shortGenitiveMonths);
  addNames(words, "weekday", symbols.days, symbols.shortDays);
  for (const era of [symbols.era, symbols.shortEra]) words.add(era, { kind: "era" });
  if (language === "ja") {
    addNames(
      words,
      "weekday",
      symbols.shortDays.map((name) => `(${name})`),
    );
  }
  for (const [yearBefore, ...names] of OTHER_ERAS.get(cultureName) ?? OTHER_ERAS.get(language) ?? [])
    for (const name of names) words.add(name, { kind: "era", calendar: renumbered(name, -yearBefore, 99) });

  const english = invariantDateSymbols();
  addHalfDays(english.am, english.pm);
  addNames(words, "month", english.months, english.shortMonths);
  addNames(words, "weekday", english.days, english.shortDays);
  if (cultureName === "") words.add("AD", { kind: "era" });
  for (const name of ["GMT", "Z"]) words.add(name, { kind: "utc" });
  links.add("T", "T");
  links.add("/", "date");
  links.add(":", "time");

  const allMonths = [months, shortMonths, genitiveMonths].flat();
  return {
    words,
    links,
    sharesSeparator: symbols.dateSeparator === symbols.timeSeparator,
    hasNumberedMonths: allMonths.some((name) => /^\d+(?![\d\u6708\uc6d4]|$)/.test(name)),
  };
});
