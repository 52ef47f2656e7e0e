import type { DateSymbols } from "../date-format/symbols.js";
import { trim } from "../unicode/white-space.js";
import { endOfName, fold, isLetter } from "./cursor.js";

/** Spellings and what they mean, found in a text whatever their case. */
export class Lexicon<T> {
  /** By first letter, longest first. */
  readonly #entries = new Map<number, { text: string; meaning: T; isName: boolean }[]>();

  constructor(readonly symbols: DateSymbols) {}

  /** The first meaning that is given for a text stays. A space in a name matches any run of white space. */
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
