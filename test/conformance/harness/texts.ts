// Texts for the probes of strings. Their characters are old enough to be the same in every version of ICU.
import type { Chance } from "./chance.js";

const PLAIN = [..."aabbcABC  ,-$1", "ab", "\r\n", "\n", "\t"];
const ACCENTED = [
  ..."aAeEsSiIfn\u00e9\u00c9\u00df\u00e6\u00e5\u00e4\u0130\u0131\ufb01\u017f\u212a",
  "e\u0301",
  "a\u030a",
  "ss",
  "\u0301",
];
const INVISIBLE = [..."ab \0\x01\u00ad\u200b\u200d\ufeff\u00a0\x85\u2028\u3000", "\r\n", "\r"];
const CONTRACTED = [..."achsdzlCHAyvw -", "ch", "aa", "cs", "ccs", "dzs", "ll", "\u00e5", "\u010d"];
const SCRIPTS = [
  ..."a\u03a3\u03c3\u03c2\u0439\u0438\u0419\u4e2d\uac00\uac01\u0915\u0e01\u0e40\u05d0\u0627\u00b5\u00ff\u01c5\u20ac\u00bd",
  ...["\u0915\u093f", "\u1100\u1161", "\u{1f600}", "\u{10428}", "\u{10400}", "\u{1f44d}\u{1f3fd}"],
];
const NUMBERED = [..."a0019 .-\u0661", "10"];

/** Makes texts from one small set of pieces, so that they often hold one another. */
export function textMaker(chance: Chance): (min: number, max: number) => string {
  const pieces = chance.pick([PLAIN, PLAIN, ACCENTED, ACCENTED, INVISIBLE, CONTRACTED, SCRIPTS, NUMBERED]);
  const few = chance.list(2, 7, () => chance.pick(pieces));
  return (min, max) => chance.text(few, min, max);
}

export const anyText = (chance: Chance): string => textMaker(chance)(0, 8);

/** The text, or something that some comparison takes for it. */
function disguise(chance: Chance, text: string): string {
  return chance.pick([
    text,
    text,
    text.toUpperCase(),
    text.toLowerCase(),
    text.normalize("NFD"),
    text.normalize("NFKC"),
  ]);
}

export function similarTexts(chance: Chance): [string, string] {
  const make = textMaker(chance);
  const text = make(0, 5);
  return [
    text,
    chance.either(
      () => disguise(chance, text),
      () => disguise(chance, text) + make(1, 2),
      () => make(0, 5),
    ),
  ];
}

/** A text, now and then long enough to need several windows, and a value to look for in it. */
export function textAndValue(chance: Chance): [string, string] {
  const make = textMaker(chance);
  const filler = () => (chance.odds(0.05) ? "xyz ".repeat(60).slice(0, chance.int(55, 210)) : "");
  const value = make(chance.odds(0.05) ? 0 : 1, 3);
  const middle = chance.odds(0.7) ? disguise(chance, value) : "";
  return [filler() + make(0, 3) + middle + make(0, 3) + filler(), value];
}

/** An index of the text, or now and then one just outside it. */
export function indexIn(chance: Chance, text: string | null): number {
  const length = text?.length ?? 0;
  return chance.odds(0.12) ? chance.pick([-1, length, length + 1]) : chance.int(0, length) >> chance.int(0, 1);
}

export const COLLATING_CULTURES = [
  "",
  "",
  "en-US",
  "de-DE",
  "sv-SE",
  "da-DK",
  "cs-CZ",
  "hu-HU",
  "tr-TR",
  "es-ES",
  "fr-CA",
  "ru-RU",
];
