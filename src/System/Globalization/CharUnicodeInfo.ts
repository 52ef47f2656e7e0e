import { Enum } from "../Enum.js";
import { checkChar, checkRange, checkString } from "../internal/runtime/guards.js";
import { hasMethodGroups } from "../internal/runtime/method-groups.js";
import { fullName } from "../internal/runtime/symbols.js";
import { categoryOf, DIGITS as DECIMAL_DIGITS, isIn, MAX_CODE_POINT } from "./internal/unicode/categories.js";
import { digitValueOf, numericValueOf } from "./internal/unicode/digits.js";
import { UnicodeCategory } from "./UnicodeCategory.js";

/** What Unicode says of a character. Given a string and an index, each method reads a surrogate pair as one. */
export abstract class CharUnicodeInfo {
  static [fullName] = "System.Globalization.CharUnicodeInfo";

  static {
    hasMethodGroups(this);
  }

  /** The category of a character. */
  static GetUnicodeCategory(this: void, ch: string): UnicodeCategory;
  /** The category of a code point. */
  static GetUnicodeCategory(this: void, codePoint: number): UnicodeCategory;
  /** The category of the character at an index. */
  static GetUnicodeCategory(this: void, s: string, index: number): UnicodeCategory;
  static GetUnicodeCategory(this: void, first: string | number, index?: number): UnicodeCategory {
    if (typeof first === "number") checkRange(first, 0, MAX_CODE_POINT, "codePoint");
    return Enum.ToObject(UnicodeCategory, categoryOf(typeof first === "number" ? first : codePointOf(first, index)));
  }

  /** The number that a character stands for, which may be a fraction, or else -1. */
  static GetNumericValue(this: void, ch: string): number;
  /** The number that the character at an index stands for, or else -1. */
  static GetNumericValue(this: void, s: string, index: number): number;
  static GetNumericValue(this: void, s: string, index?: number): number {
    return numericValueOf(codePointOf(s, index));
  }

  /** The value of a digit, superscript and circled ones included, or else -1. */
  static GetDigitValue(this: void, ch: string): number;
  /** The value of the digit at an index, or else -1. */
  static GetDigitValue(this: void, s: string, index: number): number;
  static GetDigitValue(this: void, s: string, index?: number): number {
    return digitValueOf(codePointOf(s, index));
  }

  /** The value of a decimal digit of any script, or else -1. */
  static GetDecimalDigitValue(this: void, ch: string): number;
  /** The value of the decimal digit at an index, or else -1. */
  static GetDecimalDigitValue(this: void, s: string, index: number): number;
  static GetDecimalDigitValue(this: void, s: string, index?: number): number {
    const code = codePointOf(s, index);
    return isIn(DECIMAL_DIGITS, code) ? numericValueOf(code) : -1;
  }
}

/** Reads the overloads `(ch)` and `(s, index)`. */
export function codePointOf(s: string, index: number | undefined, charName = "ch"): number {
  if (index === undefined) {
    checkChar(s, charName);
    return s.charCodeAt(0);
  }
  checkString(s, "s");
  checkRange(index, 0, s.length - 1, "index");
  return s.codePointAt(index) as number;
}
