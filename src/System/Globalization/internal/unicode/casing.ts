// Simple case mappings, as .NET has them: one character for one, with no regard for its neighbours.
import { isTurkic } from "../cultures/names.js";
import { ORDINAL_FOLD, TO_LOWER, TO_UPPER } from "./casing.generated.js";
import { readPairs } from "./pairs.js";

const [SMALL_I, CAPITAL_I, DOTTED_CAPITAL_I, DOTLESS_SMALL_I] = [0x69, 0x49, 0x130, 0x131];

/** Finds a character that the engine might map otherwise than the tables do. Latin-1 and Cyrillic are settled. */
const UNSETTLED = /[^\0-\xde\xe0-\u012f\u0400-\u045f\u2010-\u2027\u3000-\u9fff]/;

/** Few enough for the arguments of one call. */
const UNITS_AT_ONCE = 4096;

type Override = readonly [from: number, to: number];

/** A mapping to one case. It never changes the length of a text. */
export class CaseMap {
  readonly #table: () => string;
  readonly #isToUpper: boolean;
  readonly #overrides: readonly Override[];
  /** Whether the engine maps all the settled characters as this does. */
  readonly #agreesWithEngine: boolean;
  #basic: Uint16Array | undefined;
  readonly #astral = new Map<number, number>();

  constructor(table: () => string, isToUpper: boolean, overrides: readonly Override[] = []) {
    this.#table = table;
    this.#isToUpper = isToUpper;
    this.#overrides = overrides;
    this.#agreesWithEngine = overrides.every(([from]) => from >= DOTTED_CAPITAL_I);
  }

  /** Maps a code point. */
  code(code: number): number {
    const basic = this.#basic ?? this.#load();
    return code <= 0xffff ? (basic[code] as number) || code : (this.#astral.get(code) ?? code);
  }

  text(text: string): string {
    if (!this.#agreesWithEngine || UNSETTLED.test(text)) return this.#mapEach(text);
    return this.#isToUpper ? text.toUpperCase() : text.toLowerCase();
  }

  #mapEach(text: string): string {
    let result = "";
    for (let i = 0; i < text.length;) {
      const units: number[] = [];
      while (i < text.length && units.length < UNITS_AT_ONCE) {
        const code = this.code(text.codePointAt(i) as number);
        if (code <= 0xffff) units.push(code);
        else units.push(0xd7c0 + (code >> 10), 0xdc00 + (code & 0x3ff));
        i += code <= 0xffff ? 1 : 2;
      }
      result += String.fromCharCode(...units);
    }
    return result;
  }

  #load(): Uint16Array {
    const basic = new Uint16Array(0x10000);
    for (const [code, distance] of readPairs(this.#table())) {
      if (code <= 0xffff) basic[code] = code + distance;
      else this.#astral.set(code, code + distance);
    }
    for (const [from, to] of this.#overrides) basic[from] = to;
    return (this.#basic = basic);
  }
}

export interface Casing {
  readonly upper: CaseMap;
  readonly lower: CaseMap;
}

/** Cultures differ only in what they make of the four letters I. */
function casing(toUpper: readonly Override[], toLower: readonly Override[]): Casing {
  return { upper: new CaseMap(() => TO_UPPER, true, toUpper), lower: new CaseMap(() => TO_LOWER, false, toLower) };
}

const DOTLESS_UP: Override = [DOTLESS_SMALL_I, CAPITAL_I];
const DOTTED_DOWN: Override = [DOTTED_CAPITAL_I, SMALL_I];

export const INVARIANT_CASING: Casing = /* @__PURE__ */ casing([], []);
const USUAL_CASING = /* @__PURE__ */ casing([DOTLESS_UP], [DOTTED_DOWN]);
const TURKIC_CASING = /* @__PURE__ */ casing(
  [DOTLESS_UP, [SMALL_I, DOTTED_CAPITAL_I]],
  [DOTTED_DOWN, [CAPITAL_I, DOTLESS_SMALL_I]],
);

/** Two texts are equal under `OrdinalIgnoreCase` when this maps them to the same. */
export const ORDINAL_CASE_FOLD = /* @__PURE__ */ new CaseMap(() => ORDINAL_FOLD, true);

export function casingOf(cultureName: string): Casing {
  if (cultureName === "") return INVARIANT_CASING;
  return isTurkic(cultureName) ? TURKIC_CASING : USUAL_CASING;
}
