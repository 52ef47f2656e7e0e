// The general category of each code point, as .NET has it, whatever the engine's version of Unicode.
import { CATEGORY_STARTS } from "./categories.generated.js";
import { readPairs } from "./pairs.js";

export const MAX_CODE_POINT = 0x10ffff;

/** Unicode's abbreviations, in the order of the values of `UnicodeCategory`. */
export const CATEGORY_NAMES: readonly string[] =
  /* @__PURE__ */ "Lu Ll Lt Lm Lo Mn Mc Me Nd Nl No Zs Zl Zp Cc Cf Cs Co Pc Pd Ps Pe Pi Pf Po Sm Sc Sk So Cn".split(
    " ",
  );

/** Sets of categories, with a bit for each value of `UnicodeCategory`. */
export const UPPERCASE = 1 << 0;
export const LOWERCASE = 1 << 1;
export const LETTERS = 0b11111;
export const DIGITS = 1 << 8;
export const NUMBERS = 0b111 << 8;
export const SEPARATORS = 0b111 << 11;
export const CONTROLS = 1 << 14;
export const FORMATS = 1 << 15;
export const PUNCTUATION = 0b1111111 << 18;
export const SYMBOLS = 0b1111 << 25;

export type CategoryRun = readonly [first: number, last: number, category: number];

let runs: CategoryRun[] | undefined;
let categories: Uint8Array | undefined;

/** All code points in order, as runs of one category. Both ends are included. */
export function categoryRuns(): readonly CategoryRun[] {
  return (runs ??= readPairs(CATEGORY_STARTS).map(([first, category], i, starts) => [
    first,
    (starts[i + 1]?.[0] ?? MAX_CODE_POINT + 1) - 1,
    category,
  ]));
}

function loadCategories(): Uint8Array {
  const table = new Uint8Array(MAX_CODE_POINT + 1);
  for (const [first, last, category] of categoryRuns()) table.fill(category, first, last + 1);
  return table;
}

/** The number of the code point's `UnicodeCategory`. */
export function categoryOf(code: number): number {
  return (categories ??= loadCategories())[code] as number;
}

/** Whether the code point's category is in a set, such as `LETTERS | DIGITS`. */
export function isIn(set: number, code: number): boolean {
  return (set & (1 << categoryOf(code))) !== 0;
}
