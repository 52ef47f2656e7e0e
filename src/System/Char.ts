import { hasMethodGroups } from "./internal/runtime/method-groups.js";
import type { Ref } from "../language/ref.js";
import { ArgumentException } from "./ArgumentException.js";
import { ArgumentOutOfRangeException } from "./ArgumentOutOfRangeException.js";
import { FormatException } from "./FormatException.js";
import { CharUnicodeInfo, codePointOf } from "./Globalization/CharUnicodeInfo.js";
import type { CultureInfo } from "./Globalization/CultureInfo.js";
import { INVARIANT_CASING, type CaseMap, type Casing } from "./Globalization/internal/unicode/casing.js";
import {
  CONTROLS,
  DIGITS,
  isIn,
  LETTERS,
  LOWERCASE,
  MAX_CODE_POINT,
  NUMBERS,
  PUNCTUATION,
  SEPARATORS,
  SYMBOLS,
  UPPERCASE,
} from "./Globalization/internal/unicode/categories.js";
import { isWhiteSpace } from "./Globalization/internal/unicode/white-space.js";
import type { UnicodeCategory } from "./Globalization/UnicodeCategory.js";
import type { IFormatProvider } from "./IFormatProvider.js";
import { unwrap, type Boxed } from "./internal/runtime/boxed.js";
import { describe } from "./internal/runtime/describe.js";
import { checkChar, checkNotNull, checkRange, checkRef, checkString } from "./internal/runtime/guards.js";
import type { Primitive } from "./internal/runtime/primitive.js";
import { isHighSurrogate, isLowSurrogate } from "./internal/runtime/surrogates.js";
import { primitive } from "./internal/runtime/symbols.js";
import { charOf } from "./internal/strings/chars.js";
import { casingFor } from "./internal/strings/comparison.js";
import { TypeCode } from "./TypeCode.js";

/**
 * `char`: a JavaScript string of one UTF-16 unit. Instance members are statics that take the value first. Given a string
 * and an index, the tests of category read a surrogate pair as one character.
 *
 * @example
 * ```ts
 * import { Char, Console } from "tscorlib/System";
 *
 * Console.WriteLine(Char.IsDigit("R2", 1)); // True
 * Console.WriteLine(Char.GetUnicodeCategory("$")); // CurrencySymbol
 * Console.WriteLine(Char.GetNumericValue("½")); // 0.5
 * ```
 */
export abstract class Char {
  static {
    hasMethodGroups(this);
  }

  /** U+0000. */
  static readonly MinValue: string = "\0";
  /** U+FFFF. */
  static readonly MaxValue: string = "\uffff";

  static readonly [primitive]: Primitive<"Char"> = {
    name: "Char",
    accept: charOf,
    format: (value) => value,
    compare: (a, b) => a.charCodeAt(0) - b.charCodeAt(0),
    hash: (value) => Char.GetHashCode(value),
  };

  /** Whether the character is a letter of any script. */
  static IsLetter(this: void, c: string): boolean;
  /** Whether the character at an index is a letter of any script. */
  static IsLetter(this: void, s: string, index: number): boolean;
  static IsLetter(this: void, s: string, index?: number): boolean {
    return isIn(LETTERS, codePointOf(s, index, "c"));
  }

  /** Whether the character is a decimal digit of any script. */
  static IsDigit(this: void, c: string): boolean;
  /** Whether the character at an index is a decimal digit of any script. */
  static IsDigit(this: void, s: string, index: number): boolean;
  static IsDigit(this: void, s: string, index?: number): boolean {
    return isIn(DIGITS, codePointOf(s, index, "c"));
  }

  /** Whether the character is a letter or a decimal digit. */
  static IsLetterOrDigit(this: void, c: string): boolean;
  /** Whether the character at an index is a letter or a decimal digit. */
  static IsLetterOrDigit(this: void, s: string, index: number): boolean;
  static IsLetterOrDigit(this: void, s: string, index?: number): boolean {
    return isIn(LETTERS | DIGITS, codePointOf(s, index, "c"));
  }

  /** Whether the character is a digit, a fraction or another numeral. */
  static IsNumber(this: void, c: string): boolean;
  /** Whether the character at an index is a digit, a fraction or another numeral. */
  static IsNumber(this: void, s: string, index: number): boolean;
  static IsNumber(this: void, s: string, index?: number): boolean {
    return isIn(NUMBERS, codePointOf(s, index, "c"));
  }

  /** Whether the character is a capital letter. */
  static IsUpper(this: void, c: string): boolean;
  /** Whether the character at an index is a capital letter. */
  static IsUpper(this: void, s: string, index: number): boolean;
  static IsUpper(this: void, s: string, index?: number): boolean {
    return isIn(UPPERCASE, codePointOf(s, index, "c"));
  }

  /** Whether the character is a small letter. */
  static IsLower(this: void, c: string): boolean;
  /** Whether the character at an index is a small letter. */
  static IsLower(this: void, s: string, index: number): boolean;
  static IsLower(this: void, s: string, index?: number): boolean {
    return isIn(LOWERCASE, codePointOf(s, index, "c"));
  }

  /** Whether the character is punctuation. */
  static IsPunctuation(this: void, c: string): boolean;
  /** Whether the character at an index is punctuation. */
  static IsPunctuation(this: void, s: string, index: number): boolean;
  static IsPunctuation(this: void, s: string, index?: number): boolean {
    return isIn(PUNCTUATION, codePointOf(s, index, "c"));
  }

  /** Whether the character is a mathematical, currency or other symbol. */
  static IsSymbol(this: void, c: string): boolean;
  /** Whether the character at an index is a mathematical, currency or other symbol. */
  static IsSymbol(this: void, s: string, index: number): boolean;
  static IsSymbol(this: void, s: string, index?: number): boolean {
    return isIn(SYMBOLS, codePointOf(s, index, "c"));
  }

  /** Whether the character is a space, U+2028 or U+2029. */
  static IsSeparator(this: void, c: string): boolean;
  /** Whether the character at an index is a space, U+2028 or U+2029. */
  static IsSeparator(this: void, s: string, index: number): boolean;
  static IsSeparator(this: void, s: string, index?: number): boolean {
    return isIn(SEPARATORS, codePointOf(s, index, "c"));
  }

  /** Whether the character is a control character. */
  static IsControl(this: void, c: string): boolean;
  /** Whether the character at an index is a control character. */
  static IsControl(this: void, s: string, index: number): boolean;
  static IsControl(this: void, s: string, index?: number): boolean {
    return isIn(CONTROLS, codePointOf(s, index, "c"));
  }

  /** Whether the character is white space. */
  static IsWhiteSpace(this: void, c: string): boolean;
  /** Whether the character at an index is white space. */
  static IsWhiteSpace(this: void, s: string, index: number): boolean;
  static IsWhiteSpace(this: void, s: string, index?: number): boolean {
    return isWhiteSpace(codePointOf(s, index, "c"));
  }

  /** Whether the character is half of a surrogate pair. */
  static IsSurrogate(this: void, c: string): boolean;
  /** Whether the character at an index is half of a surrogate pair. */
  static IsSurrogate(this: void, s: string, index: number): boolean;
  static IsSurrogate(this: void, s: string, index?: number): boolean {
    return isBetween(unitOf(s, index), 0xd800, 0xdfff);
  }

  /** Whether the character is the first half of a surrogate pair. */
  static IsHighSurrogate(this: void, c: string): boolean;
  /** Whether the character at an index is the first half of a surrogate pair. */
  static IsHighSurrogate(this: void, s: string, index: number): boolean;
  static IsHighSurrogate(this: void, s: string, index?: number): boolean {
    return isHighSurrogate(unitOf(s, index));
  }

  /** Whether the character is the second half of a surrogate pair. */
  static IsLowSurrogate(this: void, c: string): boolean;
  /** Whether the character at an index is the second half of a surrogate pair. */
  static IsLowSurrogate(this: void, s: string, index: number): boolean;
  static IsLowSurrogate(this: void, s: string, index?: number): boolean {
    return isLowSurrogate(unitOf(s, index));
  }

  /** Whether the character is U+0000 to U+007F. */
  static IsAscii(this: void, c: string): boolean {
    return unitOf(c) < 0x80;
  }

  /** Whether the character is `0` to `9`. */
  static IsAsciiDigit(this: void, c: string): boolean {
    return isBetween(unitOf(c), 0x30, 0x39);
  }

  /** Whether the character is `A` to `Z`. */
  static IsAsciiLetterUpper(this: void, c: string): boolean {
    return isBetween(unitOf(c), 0x41, 0x5a);
  }

  /** Whether the character is `a` to `z`. */
  static IsAsciiLetterLower(this: void, c: string): boolean {
    return isBetween(unitOf(c), 0x61, 0x7a);
  }

  /** Whether the character is `A` to `Z` or `a` to `z`. */
  static IsAsciiLetter(this: void, c: string): boolean {
    return Char.IsAsciiLetterLower(c) || Char.IsAsciiLetterUpper(c);
  }

  /** Whether the character is an ASCII letter or digit. */
  static IsAsciiLetterOrDigit(this: void, c: string): boolean {
    return Char.IsAsciiLetter(c) || Char.IsAsciiDigit(c);
  }

  /** Whether the character is `0` to `9` or `A` to `F`. */
  static IsAsciiHexDigitUpper(this: void, c: string): boolean {
    return Char.IsAsciiDigit(c) || Char.IsBetween(c, "A", "F");
  }

  /** Whether the character is `0` to `9` or `a` to `f`. */
  static IsAsciiHexDigitLower(this: void, c: string): boolean {
    return Char.IsAsciiDigit(c) || Char.IsBetween(c, "a", "f");
  }

  /** Whether the character is a hexadecimal digit in either case. */
  static IsAsciiHexDigit(this: void, c: string): boolean {
    return Char.IsAsciiHexDigitLower(c) || Char.IsAsciiHexDigitUpper(c);
  }

  /** Whether the character lies in a range, both ends included. */
  static IsBetween(this: void, c: string, minInclusive: string, maxInclusive: string): boolean {
    const min = charOf(minInclusive, "minInclusive").charCodeAt(0);
    // As in .NET, a range whose ends are the wrong way round wraps.
    return (unitOf(c) - min) >>> 0 <= (charOf(maxInclusive, "maxInclusive").charCodeAt(0) - min) >>> 0;
  }

  /** Whether the two characters make a surrogate pair. */
  static IsSurrogatePair(this: void, highSurrogate: string, lowSurrogate: string): boolean;
  /** Whether a surrogate pair starts at an index. */
  static IsSurrogatePair(this: void, s: string, index: number): boolean;
  static IsSurrogatePair(this: void, s: string, second: string | number): boolean {
    if (typeof second === "number") return codePointOf(s, second) > 0xffff;
    const low = charOf(second, "lowSurrogate").charCodeAt(0);
    return isHighSurrogate(charOf(s, "highSurrogate").charCodeAt(0)) && isLowSurrogate(low);
  }

  /** The category of a character. */
  static GetUnicodeCategory(this: void, c: string): UnicodeCategory;
  /** The category of the character at an index. */
  static GetUnicodeCategory(this: void, s: string, index: number): UnicodeCategory;
  static GetUnicodeCategory(this: void, s: string, index?: number): UnicodeCategory {
    return CharUnicodeInfo.GetUnicodeCategory(codePointOf(s, index, "c"));
  }

  /** The number that a character stands for, which may be a fraction, or else -1. */
  static GetNumericValue(this: void, c: string): number;
  /** The number that the character at an index stands for, or else -1. */
  static GetNumericValue(this: void, s: string, index: number): number;
  static GetNumericValue(this: void, s: string, index?: number): number {
    return index === undefined
      ? CharUnicodeInfo.GetNumericValue(charOf(s, "c"))
      : CharUnicodeInfo.GetNumericValue(s, index);
  }

  /** The capital of a letter, by a culture or the current one. Any other character is returned as it is. */
  static ToUpper(this: void, c: string, culture?: CultureInfo): string {
    return mapChar(c, casingOf(culture).upper);
  }

  /** The small form of a letter, by a culture or the current one. Any other character is returned as it is. */
  static ToLower(this: void, c: string, culture?: CultureInfo): string {
    return mapChar(c, casingOf(culture).lower);
  }

  /** The capital of a letter, whatever the culture. */
  static ToUpperInvariant(this: void, c: string): string {
    return mapChar(c, INVARIANT_CASING.upper);
  }

  /** The small form of a letter, whatever the culture. */
  static ToLowerInvariant(this: void, c: string): string {
    return mapChar(c, INVARIANT_CASING.lower);
  }

  /**
   * The string of a code point: one unit, or a surrogate pair.
   * @throws {@link ArgumentOutOfRangeException} for a surrogate, and above U+10FFFF.
   */
  static ConvertFromUtf32(this: void, utf32: number): string {
    checkRange(utf32, 0, MAX_CODE_POINT, "utf32");
    if (!isBetween(utf32, 0xd800, 0xdfff)) return String.fromCodePoint(utf32);
    throw new ArgumentOutOfRangeException("utf32", `utf32 is ${utf32}, which is a surrogate and not a character.`);
  }

  /**
   * The code point of a surrogate pair.
   * @throws {@link ArgumentOutOfRangeException} when either half is not what it should be.
   */
  static ConvertToUtf32(this: void, highSurrogate: string, lowSurrogate: string): number;
  /**
   * The code point that starts at an index.
   * @throws {@link ArgumentException} when a surrogate there starts no pair.
   */
  static ConvertToUtf32(this: void, s: string, index: number): number;
  static ConvertToUtf32(this: void, s: string, second: string | number): number {
    if (typeof second !== "number") {
      return (half(s, isHighSurrogate, "highSurrogate") + half(second, isLowSurrogate, "lowSurrogate")).codePointAt(
        0,
      ) as number;
    }
    const code = codePointOf(s, second);
    if (!isBetween(code, 0xd800, 0xdfff)) return code;
    throw new ArgumentException(`The surrogate at index ${second} of ${describe(s)} starts no pair.`, "s");
  }

  /**
   * The one character of a string.
   * @throws {@link FormatException} when it has more or none.
   */
  static Parse(this: void, s: string | null): string {
    checkString(s, "s");
    if (s.length !== 1)
      throw new FormatException(`Cannot read ${describe(s)} as Char: its length is ${s.length}, not 1.`);
    return s;
  }

  /** Like `Parse`, but returns false for bad text, and then sets `result` to U+0000. */
  static TryParse(this: void, s: string | null | undefined, result: Ref<string>): boolean {
    checkRef(result, "result");
    const isChar = typeof s === "string" && s.length === 1;
    result.value = isChar ? s : Char.MinValue;
    return isChar;
  }

  /** The character itself, in every culture. */
  static ToString(this: void, c: string, _provider: IFormatProvider | null = null): string {
    return charOf(c, "c");
  }

  /** The difference of the two codes. Null comes first. */
  static CompareTo(this: void, c: string, value: string | Boxed<"Char"> | null | undefined): number {
    const [code, other] = [unitOf(c), unwrap(value)];
    if (other == null) return 1;
    if (typeof other === "string" && other.length === 1) return code - other.charCodeAt(0);
    throw new ArgumentException(`Cannot compare a Char with ${describe(value)}.`);
  }

  /** Whether `obj` is the same character, bare or boxed. */
  static Equals(this: void, c: string, obj: unknown): boolean {
    return charOf(c, "c") === unwrap(obj);
  }

  /** `TypeCode.Char`. */
  static GetTypeCode(this: void, _c: string): TypeCode {
    return TypeCode.Char;
  }

  /** The code, in both halves of the number. */
  static GetHashCode(this: void, c: string): number {
    const code = unitOf(c);
    return code | (code << 16);
  }
}

const isBetween = (code: number, min: number, max: number): boolean => code >= min && code <= max;

/** Like `codePointOf`, but never joins a surrogate pair. */
function unitOf(s: string, index?: number): number {
  const code = codePointOf(s, index, "c");
  return index === undefined ? code : s.charCodeAt(index);
}

function half(char: string, isRightHalf: (code: number) => boolean, name: string): string {
  checkChar(char, name);
  if (isRightHalf(char.charCodeAt(0))) return char;
  throw new ArgumentOutOfRangeException(name, `${describe(char)} cannot be the ${name} of a pair.`);
}

/** Unlike String's methods, Char's refuse a null culture. */
function casingOf(culture: CultureInfo | null | undefined): Casing {
  if (culture !== undefined) checkNotNull(culture, "culture");
  return casingFor(culture);
}

function mapChar(c: string, map: CaseMap): string {
  return String.fromCharCode(map.code(unitOf(c)));
}
