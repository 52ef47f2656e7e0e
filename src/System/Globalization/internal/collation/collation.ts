// A culture's rules under one set of options. The collator alone decides what is equal; base letters find the candidates.
import { combineHashes } from "../../../internal/runtime/hashing.js";
import { CompareOptions } from "../../CompareOptions.js";
import { BARRIER, remember, type Alphabet } from "./alphabet.js";
import { respellingFor } from "./respelling.js";
import { digitValueOf } from "../unicode/digits.js";

/** The key of a unit that has no base letter and yet counts, such as an accent on its own. */
export const LONE_MARK = 0;

/** With a constant locale and no options, the engine compares ASCII text without calling ICU. */
const compareByRoot = (a: string, b: string): number => a.localeCompare(b, "en");

export class Collation {
  readonly options: CompareOptions;
  readonly #collate: (a: string, b: string) => number;
  readonly #respell: (text: string) => string;
  readonly #loadAlphabet: () => Alphabet;
  #alphabet: Alphabet | undefined;
  readonly #asciiKeys = new Array<readonly number[] | undefined>(0x80).fill(undefined);
  readonly #keys = new Map<string, readonly number[]>();

  constructor(locales: string[], options: CompareOptions, loadAlphabet: () => Alphabet) {
    const sensitivity = (["variant", "accent", "case", "base"] as const)[
      options & (CompareOptions.IgnoreCase | CompareOptions.IgnoreNonSpace)
    ];
    const numeric = (options & CompareOptions.NumericOrdering) !== 0;
    this.options = options;
    const isRoot = locales[0] === "en" && sensitivity === "variant" && !numeric;
    this.#collate = isRoot ? compareByRoot : new Intl.Collator(locales, { sensitivity, numeric }).compare;
    this.#respell = respellingFor(options, this.#collate);
    this.#loadAlphabet = loadAlphabet;
  }

  get alphabet(): Alphabet {
    return (this.#alphabet ??= this.#loadAlphabet());
  }

  compare(a: string, b: string): number {
    return a === b ? 0 : this.#collate(this.#respell(a), this.#respell(b));
  }

  /** The base letters of the unit from `start` up to `end`. There are none when it is ignorable. */
  keysAt(text: string, start: number, end: number): readonly number[] {
    const code = text.charCodeAt(start);
    if (code < 0x80 && end === start + 1) return (this.#asciiKeys[code] ??= this.#spell(text.charAt(start)));
    const unit = text.slice(start, end);
    return this.#keys.get(unit) ?? remember(this.#keys, unit, this.#spell(unit));
  }

  /** The keys of all the units of a text. */
  keysOf(text: string): number[] {
    const keys: number[] = [];
    for (let start = 0, end; start < text.length; start = end) {
      end = this.alphabet.unitEnd(text, start);
      for (const key of this.keysAt(text, start, end)) keys.push(key);
    }
    return keys;
  }

  hash(given: string): number {
    const text = this.options & CompareOptions.NumericOrdering ? withoutLeadingZeros(given) : given;
    const { alphabet } = this;
    let hash = 0;
    for (let start = 0, end; start < text.length; start = end) {
      end = alphabet.unitEnd(text, start);
      const keys = this.keysAt(text, start, end);
      for (let i = 0; i < keys.length; i++) if (keys[i] !== LONE_MARK) hash = combineHashes(hash, keys[i] as number);
    }
    return combineHashes(hash, 0);
  }

  #spell(unit: string): readonly number[] {
    const keys = this.alphabet.spell(this.#respell(unit));
    return keys.length > 0 || this.compare(unit, BARRIER) === 0 ? keys : [LONE_MARK];
  }
}

function withoutLeadingZeros(text: string): string {
  return text.replace(/\p{Nd}+/gu, (number) => {
    const digits = Array.from(number);
    const first = digits.findIndex((digit) => digitValueOf(digit.codePointAt(0) as number) !== 0);
    return digits.slice(first).join(""); // Of zeros alone, this keeps the last.
  });
}
