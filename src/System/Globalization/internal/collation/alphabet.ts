// Intl.Collator can only compare. Hashing and searching need a text's base letters, which this learns by comparing.
import { graphemeEnd } from "./graphemes.js";

/** The combining grapheme joiner. It weighs nothing, but keeps its neighbours from being read as one letter. */
export const BARRIER = "\u034f";

/** It sorts after every letter, so the texts that start with `x` are those from `x` up to `x + HIGHEST`. */
export const HIGHEST = "\uffff";

/** How many answers a cache keeps before it starts afresh. */
const MOST_REMEMBERED = 50_000;

/** The most base letters that one character stands for. An Arabic ligature holds the record. */
const LONGEST_EXPANSION = 18;

/** More UTF-16 units than any contraction has. A run of marks that are out of order looks like one without end. */
const LONGEST_CONTRACTION = 16;

const BLOCK_SIZE = 256;

const charsFrom = (first: number, count: number): string[] =>
  Array.from({ length: count }, (_, i) => String.fromCodePoint(first + i));

export function remember<Key, Value>(cache: Map<Key, Value>, key: Key, value: Value): Value {
  if (cache.size === MOST_REMEMBERED) cache.clear();
  cache.set(key, value);
  return value;
}

/** How many items at the start of a sorted list pass the test. */
function countWhile<T>(sorted: readonly T[], test: (item: T) => boolean): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (test(sorted[middle] as T)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The base letters of one language: what is left of a text without its accents, case and ignorable characters. */
export class Alphabet {
  /** Whether each printable ASCII character is one letter, which only its other case shares. Not so in Czech or Turkish. */
  readonly keepsAsciiPlain: boolean;
  readonly #compareBases: (a: string, b: string) => number;
  readonly #compareFully: (a: string, b: string) => number;
  /** The letters met so far, in the language's order, each with the number that it was given. */
  readonly #numbered: { letter: string; id: number }[] = [];
  readonly #lettersByBlock = new Map<number, string[]>();
  readonly #contractions = new Map<string | number, boolean>();

  constructor(locales: string[]) {
    this.#compareBases = new Intl.Collator(locales, { sensitivity: "base" }).compare;
    this.#compareFully = new Intl.Collator(locales).compare;
    this.keepsAsciiPlain = locales[0] === "en" || this.#isAsciiPlain();
  }

  /** The end of the unit that starts at `start`: a grapheme, or several that the language reads as one, like Czech `ch`. */
  unitEnd(text: string, start: number): number {
    let end = graphemeEnd(text, start);
    while (end < text.length && this.#continues(text, start, end)) end = graphemeEnd(text, end);
    return end;
  }

  /** A positive number for each base letter of a unit. Texts that differ only in accents and case give the same. */
  spell(unit: string): number[] {
    return this.lettersOf(unit).map((letter) => this.#idOf(letter));
  }

  /** The base letters of a unit. */
  lettersOf(unit: string): string[] {
    const chars = Array.from(unit);
    const letters: string[] = [];
    let piece = "";
    for (const [i, char] of chars.entries()) {
      piece += char;
      if (piece.length < LONGEST_CONTRACTION && this.#contracts(piece, chars.slice(i + 1, i + 4).join(""))) continue;
      letters.push(...this.#expand(piece));
      piece = "";
    }
    return letters;
  }

  /** Whether even the strictest comparison overlooks the text. */
  isWeightless(text: string): boolean {
    return this.#compareFully(text, "") === 0;
  }

  #contracts(head: string, tail: string): boolean {
    return this.#compareFully(head + tail, head + BARRIER + tail) !== 0;
  }

  /** It looks two characters ahead, since Hungarian reads `ccs` as one unit and `cc` as two. */
  #continues(text: string, start: number, end: number): boolean {
    const next = text.charCodeAt(end);
    if (next < 0x80 ? this.keepsAsciiPlain : next > 0x30ff) return false;
    if (end - start >= LONGEST_CONTRACTION) return false;
    const first = text.charCodeAt(start);
    const third = end + 1 < text.length ? text.charCodeAt(end + 1) : 0;
    const isSmall = end === start + 1 && (first | next | third) < 0x400;
    const key = isSmall ? (first << 20) | (next << 10) | third : `${end - start} ${text.slice(start, end + 2)}`;
    return (
      this.#contractions.get(key) ??
      remember(this.#contractions, key, this.#contracts(text.slice(start, end), text.slice(end, end + 2)))
    );
  }

  /** The letters for which one character, or one contraction, stands. */
  #expand(piece: string): string[] {
    if (this.#compareBases(piece, "") === 0) return [];
    const decomposed = piece.normalize("NFKD");
    if (decomposed !== piece && this.#compareBases(piece, decomposed) === 0) return this.lettersOf(decomposed);
    const tail = piece.slice(1);
    if (this.#compareBases(piece, tail + BARRIER + tail) === 0) return [tail, tail];
    return this.#spellWith(this.#lettersNear(decomposed), piece) ?? [piece];
  }

  /** Finds the letters that sort as `piece` does, such as `ss` for a sharp s, one at a time. */
  #spellWith(sortedLetters: readonly string[], piece: string): string[] | null {
    const found: string[] = [];
    for (let spelled = ""; this.#compareBases(spelled, piece) !== 0;) {
      const letter = sortedLetters[countWhile(sortedLetters, (x) => this.#compareBases(spelled + x, piece) <= 0) - 1];
      if (letter === undefined || found.push(letter) > LONGEST_EXPANSION) return null;
      spelled += letter + BARRIER;
      if (this.#compareBases(piece, spelled + HIGHEST) >= 0) return null;
    }
    return found;
  }

  /** The single letters of ASCII and of the block around a character, in order. */
  #lettersNear(char: string): string[] {
    const block = Math.floor((char.codePointAt(0) as number) / BLOCK_SIZE);
    let letters = this.#lettersByBlock.get(block);
    if (letters) return letters;
    this.#lettersByBlock.set(block, (letters = []));
    let limit = "";
    for (const next of [...charsFrom(0x20, 95), ...charsFrom(block * BLOCK_SIZE, BLOCK_SIZE)].sort(
      this.#compareBases,
    )) {
      if (this.#compareBases(next, limit) <= 0) continue; // It is ignorable, or starts with the letter before.
      letters.push(next);
      limit = next + BARRIER + HIGHEST;
    }
    return letters;
  }

  #idOf(letter: string): number {
    const index = countWhile(this.#numbered, (known) => this.#compareBases(known.letter, letter) < 0);
    const known = this.#numbered[index];
    if (known && this.#compareBases(known.letter, letter) === 0) return known.id;
    this.#numbered.splice(index, 0, { letter, id: this.#numbered.length + 1 });
    return this.#numbered.length;
  }

  #isAsciiPlain(): boolean {
    const small = charsFrom(0x61, 26);
    const letterCount = this.#lettersNear("a").filter((letter) => letter <= "~" && letter >= " ").length;
    return (
      letterCount === 95 - 26 &&
      small.every((a) => this.#compareBases(a, a.toUpperCase()) === 0 && !small.some((b) => this.#contracts(a, b)))
    );
  }
}
