// The words and signs that the free-form parser knows in a culture.
import { renumbered, type CalendarRules } from "../calendars/rules.js";
import { invariantDateSymbols } from "../cultures/date-symbols.js";
import { perSymbols, type DateSymbols, type Names } from "../date-format/symbols.js";
import { endOfName, fold, isLetter, trim } from "./cursor.js";
import { fillersOf } from "./pattern-words.js";

/** What a word means where a part of a date may start. */
export type Meaning =
  | { readonly kind: "filler" | "utc" }
  | { readonly kind: "month" | "weekday" | "halfDay"; readonly value: number }
  | { readonly kind: "era"; readonly calendar?: CalendarRules };

export type Unit = "year" | "month" | "day" | "hour" | "minute" | "second";

/** What a sign means after a number or a month. A dash may also begin an offset. */
export type Link = "date" | "dash" | "time" | "T" | "am" | "pm" | Unit;

/** Entries by their first letter, longest first. */
export class Dictionary<T> {
  readonly #entries = new Map<number, { text: string; meaning: T; isName: boolean }[]>();

  constructor(readonly symbols: DateSymbols) {}

  /** The first meaning that is given for a text stays. */
  add(spelling: string, meaning: T, isName = false): void {
    const text = fold(trim(spelling), this.symbols);
    const entries = this.#entries.get(text.charCodeAt(0)) ?? [];
    if (text === "" || entries.some((entry) => entry.text === text)) return;
    entries.push({ text, meaning, isName });
    this.#entries.set(
      text.charCodeAt(0),
      entries.sort((a, b) => b.text.length - a.text.length),
    );
  }

  /** The entry that starts at `index`, and where it ends. One that starts with a letter must not run into another. */
  find(folded: string, index: number): [meaning: T, end: number] | undefined {
    const code = folded.charCodeAt(index);
    for (const { text, meaning, isName } of this.#entries.get(code) ?? []) {
      const end = endOfName(folded, index, text);
      const isRespaced = end !== index + text.length;
      if (end < 0 || (isRespaced && !isName)) continue;
      const runsOn = end < folded.length && (isLetter(code) || isRespaced) && isLetter(folded.charCodeAt(end));
      if (!runsOn) return [meaning, end];
    }
    return undefined;
  }
}

export interface Vocabulary {
  readonly words: Dictionary<Meaning>;
  readonly links: Dictionary<Link>;
  /** Whether a month's name may start with a digit, other than as a number with a unit. */
  readonly hasNumberedMonths: boolean;
  /** Whether one sign separates the parts both of dates and of times. */
  readonly sharesSeparator: boolean;
}

const FILLER: Meaning = { kind: "filler" };

const UNITS: Readonly<Record<Unit, string>> = {
  year: "\u5e74\ub144",
  month: "\u6708\uc6d4",
  day: "\u65e5\uc77c",
  hour: "\u6642\u65f6",
  minute: "\u5206",
  second: "\u79d2",
};

/** Hours, minutes and seconds, by language or culture. */
const CLOCK_UNITS: Partial<Record<string, Names>> = { ko: ["\uc2dc", "\ubd84", "\ucd08"], "fr-CA": ["h", "min", "s"] };

/** The eras that a culture's dates may count in although it is not their calendar: the year before each, and its names. */
const OTHER_ERAS: Partial<Record<string, [number, ...string[]][]>> = {
  ja: [
    [1867, "\u660e\u6cbb", "\u660e", "M"],
    [1911, "\u5927\u6b63", "\u5927", "T"],
    [1925, "\u662d\u548c", "\u662d", "S"],
    [1988, "\u5e73\u6210", "\u5e73", "H"],
    [2018, "\u4ee4\u548c", "\u4ee4", "R"],
  ],
  "zh-TW": [[1911, "\u4e2d\u83ef\u6c11\u570b"]],
};

function addNames(words: Dictionary<Meaning>, kind: "month" | "weekday", ...lists: Names[]): void {
  for (let i = 0; i < 12; i++)
    for (const names of lists) words.add(names[i] ?? "", { kind, value: kind === "month" ? i + 1 : i }, true);
}

/** The culture's own words come first, and so win over the English ones, which every culture understands. */
export const vocabularyOf = perSymbols((symbols): Vocabulary => {
  const [words, links] = [new Dictionary<Meaning>(symbols), new Dictionary<Link>(symbols)];
  const { cultureName, months, shortMonths, genitiveMonths, shortGenitiveMonths } = symbols;
  const language = cultureName.replace(/-.*/, "");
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
  const clockUnits = CLOCK_UNITS[cultureName] ?? CLOCK_UNITS[language] ?? [];
  (["hour", "minute", "second"] as const).forEach((unit, i) => {
    links.add(clockUnits[i] ?? "", unit);
  });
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
  for (const [yearBefore, ...names] of OTHER_ERAS[cultureName] ?? OTHER_ERAS[language] ?? [])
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
    ...{ words, links, sharesSeparator: symbols.dateSeparator === symbols.timeSeparator },
    hasNumberedMonths: allMonths.some((name) => /^\d+(?![\d\u6708\uc6d4]|$)/.test(name)),
  };
});
