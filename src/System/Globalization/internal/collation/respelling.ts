// The options that Intl.Collator lacks, met by changing the text before it is compared.
import { CompareOptions } from "../../CompareOptions.js";
import { BARRIER, HIGHEST } from "./alphabet.js";

type Respell = (text: string) => string;

const WIDTH_VARIANTS = /[\uff01-\uff5e\uff61-\uffdc\uffe0-\uffee]/g;
const KATAKANA = /[\u30a1-\u30f6\u30fd\u30fe]/g;
const KANA_OR_WIDTH = /[\u30a1-\u30fe\uff01-\uffee]/;
const KATAKANA_TO_HIRAGANA = -0x60;

const toHiragana: Respell = (char) => String.fromCharCode(char.charCodeAt(0) + KATAKANA_TO_HIRAGANA);

/** Symbols are what sorts before the digits. The accents on a symbol go with it. */
function withoutSymbols(compare: (a: string, b: string) => number): Respell {
  const candidates = new RegExp(String.raw`[\p{P}\p{S}\p{Lm}\p{No}\p{White_Space}][\p{Mn}\p{Me}]*`, "gu");
  const isSymbol = (found: string): boolean => compare(found, "0") < 0 && compare(found, "\t") >= 0;
  return (text) => text.replace(candidates, (found) => (found < "\x7f" || isSymbol(found) ? BARRIER : found));
}

/**
 * The collator weighs width and kana type as it weighs case. Where case or accents are ignored but these are not, .NET
 * makes each variant a letter of its own, right after the plain one.
 */
function byWidthAndKana(options: CompareOptions): Respell | null {
  const isLoose = (options & (CompareOptions.IgnoreCase | CompareOptions.IgnoreNonSpace)) !== 0;
  const steps: Respell[] = [];
  const ignoresWidth = (options & CompareOptions.IgnoreWidth) !== 0;
  if (ignoresWidth !== isLoose) {
    const suffix = isLoose ? HIGHEST : "";
    steps.push((text) => text.replace(WIDTH_VARIANTS, (char) => char.normalize("NFKC") + suffix));
  }
  const ignoresKana = (options & CompareOptions.IgnoreKanaType) !== 0;
  if (ignoresKana !== isLoose) {
    const suffix = isLoose ? HIGHEST : "";
    steps.push((text) => text.replace(KATAKANA, (char) => toHiragana(char) + suffix));
  }
  if (steps.length === 0) return null;
  return (text) => (KANA_OR_WIDTH.test(text) ? steps.reduce((changed, step) => step(changed), text) : text);
}

export function respellingFor(options: CompareOptions, compare: (a: string, b: string) => number): Respell {
  const variants = byWidthAndKana(options) ?? ((text) => text);
  if ((options & CompareOptions.IgnoreSymbols) === 0) return variants;
  const strip = withoutSymbols(compare);
  return (text) => variants(strip(text));
}
