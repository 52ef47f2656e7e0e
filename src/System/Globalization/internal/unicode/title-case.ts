import { languageOf } from "../cultures/names.js";
import { casingOf } from "./casing.js";
import { CONTROLS, FORMATS, isIn, LETTERS, LOWERCASE, PUNCTUATION, SEPARATORS, SYMBOLS } from "./categories.js";

const WORD_BREAKS = SEPARATORS | CONTROLS | FORMATS | PUNCTUATION | SYMBOLS;
const APOSTROPHE = 0x27;

/** The digraphs that have a title case of their own. It lies between their upper and their lower case. */
const TITLE_DIGRAPHS = [0x1c5, 0x1c8, 0x1cb, 0x1f2];

const widthOf = (code: number): number => (code > 0xffff ? 2 : 1);

/** Capitalises each word. A word in capitals alone is taken for an acronym, and kept up to its first apostrophe. */
export function toTitleCase(text: string, cultureName: string): string {
  const { upper, lower } = casingOf(cultureName);
  const isDutch = languageOf(cultureName) === "nl";
  let [result, copied] = ["", 0];
  for (let i = 0; i < text.length;) {
    const first = text.codePointAt(i) as number;
    if (!isIn(LETTERS, first)) {
      i += widthOf(first);
      continue;
    }
    const title = TITLE_DIGRAPHS.find((digraph) => Math.abs(digraph - first) <= 1) ?? upper.code(first);
    const initial = isDutch && /^[iI][jJ]/.test(text.slice(i, i + 2)) ? "IJ" : String.fromCodePoint(title);
    const start = i + initial.length;
    const end = wordEnd(text, start);
    const [stem = "", ...endings] = text.slice(start, end).split("'");
    const isAcronym = !isIn(LOWERCASE, first) && !hasLowercase(stem);
    const rest = [isAcronym ? stem : lower.text(stem), ...endings.map((ending) => lower.text(ending))];
    result += text.slice(copied, i) + initial + rest.join("'");
    i = copied = end;
  }
  return result + text.slice(copied);
}

function wordEnd(text: string, start: number): number {
  let end = start;
  while (end < text.length) {
    const code = text.codePointAt(end) as number;
    if (code !== APOSTROPHE && isIn(WORD_BREAKS, code)) break;
    end += widthOf(code);
  }
  return end;
}

function hasLowercase(text: string): boolean {
  for (const char of text) if (isIn(LOWERCASE, char.codePointAt(0) as number)) return true;
  return false;
}
