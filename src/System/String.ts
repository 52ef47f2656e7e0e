import { ArgumentException } from "./ArgumentException.js";
import { CharEnumerator } from "./CharEnumerator.js";
import { formatOverloads } from "./internal/composite-format/format.js";
import { ORDINAL } from "./Globalization/internal/collation/ordinal.js";
import { compareNullable } from "./Globalization/internal/collation/text-rules.js";
import { nullableText } from "./Globalization/CompareInfo.js";
import type { CompareOptions } from "./Globalization/CompareOptions.js";
import type { CultureInfo } from "./Globalization/CultureInfo.js";
import { INVARIANT_CASING } from "./Globalization/internal/unicode/casing.js";
import type { IFormatProvider } from "./IFormatProvider.js";
import { IndexOutOfRangeException } from "./IndexOutOfRangeException.js";
import { unwrap, type Boxed } from "./internal/runtime/boxed.js";
import { describe } from "./internal/runtime/describe.js";
import { checkNonNegative, checkNotNull, checkRange, checkString, wrongType } from "./internal/runtime/guards.js";
import { hasMethodGroups } from "./internal/runtime/method-groups.js";
import { profile } from "./internal/runtime/profile.js";
import { fullName } from "./internal/runtime/symbols.js";
import { StringComparison } from "./StringComparison.js";
import {
  checkLength,
  join,
  joinedValuesOf,
  paddingOf,
  repeatChar,
  replace,
  replaceLineEndings,
  valuesOf,
} from "./internal/strings/building.js";
import { joinChars } from "./internal/strings/chars.js";
import { casingFor, compareParts, compareWhole, comparisonRules, rulesOf } from "./internal/strings/comparison.js";
import { normalize } from "./internal/strings/normalizing.js";
import { checkReceiver } from "./internal/strings/receiver.js";
import {
  indexOf,
  indexOfAny,
  lastIndexOf,
  lastIndexOfAny,
  searchRules,
  soughtText,
} from "./internal/strings/searching.js";
import { splitOverloads } from "./internal/strings/splitting.js";
import { trim } from "./internal/strings/trimming.js";
import type { StringSplitOptions } from "./StringSplitOptions.js";
import type { NormalizationForm } from "./Text/NormalizationForm.js";
import type { Sequence } from "./Sequence.js";
import { TypeCode } from "./TypeCode.js";

/**
 * `string`: JavaScript's own. Instance members are statics that take the string first, and throw
 * {@link NullReferenceException} when it is null. An index or a length outside the string throws
 * {@link ArgumentOutOfRangeException}.
 *
 * As in .NET, `Compare`, `IndexOf`, `LastIndexOf`, `StartsWith` and `EndsWith` follow the current culture unless told
 * otherwise, while `Equals`, `Contains` and `Replace` are ordinal. A value of one UTF-16 unit is a `char`, whose search
 * is ordinal too.
 *
 * @example
 * ```ts
 * import { Console, String, StringComparison, StringSplitOptions } from "tscorlib/System";
 *
 * const words = String.Split("one, two,, three", ",", StringSplitOptions.TrimEntries);
 * Console.WriteLine(String.Join("|", words)); // one|two||three
 * Console.WriteLine(String.IndexOf("Hello", "LL", StringComparison.OrdinalIgnoreCase)); // 2
 * Console.WriteLine(String.PadLeft("7", 3, "0")); // 007
 * ```
 */
export abstract class String {
  static [fullName] = "System.String";

  static {
    hasMethodGroups(this);
  }

  /** The string of no characters. */
  static readonly Empty: string = "";

  /** Stands in for `new string(c, count)`: a character, repeated. */
  static create(c: string | Boxed<"Char">, count: number): string;
  /** Stands in for `new string(value)`: the characters of an array. Null gives an empty string. */
  static create(value: readonly string[] | null): string;
  /** Stands in for `new string(value, startIndex, length)`: some characters of an array. */
  static create(value: readonly string[], startIndex: number, length: number): string;
  static create(value: unknown, second?: number, length?: number): string {
    if (second === undefined) return joinChars(value ?? [], "value");
    if (length === undefined) return repeatChar(value, second);
    if (!Array.isArray(value)) throw wrongType(value, "value", "an array of characters");
    checkNonNegative(second, "startIndex");
    checkNonNegative(length, "length");
    checkRange(second, 0, value.length - length, "startIndex");
    return joinChars(value.slice(second, second + length), "value");
  }

  /**
   * Fills in the items of a format, each `{index[,width][:format]}`, by the current culture. An array that is the only
   * argument holds the arguments.
   * @throws {@link FormatException} when the format is malformed, or names an argument that is not there.
   */
  static Format(format: string, ...args: unknown[]): string;
  /** Fills in the items of a format by a culture, or by a provider's {@link ICustomFormatter}. */
  static Format(provider: IFormatProvider | null, format: string, ...args: unknown[]): string;
  static Format(first: unknown, ...rest: unknown[]): string {
    return formatOverloads(first, rest);
  }

  /** The texts of the items of a sequence, end to end. */
  static Concat(values: Sequence<unknown>): string;
  /** The texts of the values, end to end. Null counts as empty. */
  static Concat(...values: unknown[]): string;
  static Concat(...values: unknown[]): string {
    return join("", valuesOf(values));
  }

  /** The texts of the items of a sequence, with a separator between. */
  static Join(separator: string | Boxed<"Char"> | null, values: Sequence<unknown>): string;
  /** Some strings of an array, with a separator between. */
  static Join(
    separator: string | Boxed<"Char"> | null,
    value: readonly (string | null)[],
    startIndex: number,
    count: number,
  ): string;
  /** The texts of the values, with a separator between. Null counts as empty. */
  static Join(separator: string | Boxed<"Char"> | null, ...values: unknown[]): string;
  static Join(separator: unknown, ...values: unknown[]): string {
    if (values.length === 1) checkNotNull(values[0], "values");
    return join(nullableText(unwrap(separator), "separator") ?? "", joinedValuesOf(values));
  }

  /** Whether the string is null or has no characters. */
  static IsNullOrEmpty(value: string | null | undefined): value is "" | null | undefined {
    return !nullableText(value, "value");
  }

  /** Whether the string is null or has nothing but white space. */
  static IsNullOrWhiteSpace(value: string | null | undefined): boolean {
    return trim(nullableText(value, "value") ?? "", "start") === "";
  }

  /** By the current culture: negative when `strA` comes first, zero when equal, and else positive. Null comes first. */
  static Compare(strA: string | null, strB: string | null): number;
  /** Orders two strings by the given rules. */
  static Compare(strA: string | null, strB: string | null, comparisonType: StringComparison): number;
  /** Orders two strings by a culture, or the current one, with a choice about case. */
  static Compare(strA: string | null, strB: string | null, ignoreCase: boolean, culture?: CultureInfo | null): number;
  /** Orders two strings by a culture, overlooking what the options name. */
  static Compare(
    strA: string | null,
    strB: string | null,
    culture: CultureInfo | null,
    options: CompareOptions,
  ): number;
  /** Orders up to `length` units of each string by the given rules, or by the current culture. */
  static Compare(
    strA: string | null,
    indexA: number,
    strB: string | null,
    indexB: number,
    length: number,
    comparisonType?: StringComparison,
  ): number;
  /** Orders up to `length` units of each string by a culture, or the current one, with a choice about case. */
  static Compare(
    strA: string | null,
    indexA: number,
    strB: string | null,
    indexB: number,
    length: number,
    ignoreCase: boolean,
    culture?: CultureInfo | null,
  ): number;
  /** Orders up to `length` units of each string by a culture, overlooking what the options name. */
  static Compare(
    strA: string | null,
    indexA: number,
    strB: string | null,
    indexB: number,
    length: number,
    culture: CultureInfo | null,
    options: CompareOptions,
  ): number;
  static Compare(...args: unknown[]): number {
    return typeof args[1] === "number" ? compareParts(args) : compareWhole(args[0], args[1], args[2], args[3]);
  }

  /** Orders two strings by UTF-16 unit. Null comes first. */
  static CompareOrdinal(strA: string | null, strB: string | null): number;
  /** Orders up to `length` units of each string by UTF-16 unit. */
  static CompareOrdinal(
    strA: string | null,
    indexA: number,
    strB: string | null,
    indexB: number,
    length: number,
  ): number;
  static CompareOrdinal(strA: unknown, second: unknown, strB?: unknown, indexB?: number, length?: number): number {
    if (typeof second === "number") return compareParts([strA, second, strB, indexB, length, StringComparison.Ordinal]);
    return compareNullable(ORDINAL, nullableText(strA, "strA"), nullableText(second, "strB"));
  }

  /**
   * Orders two strings by the current culture. Null comes first.
   * @throws {@link ArgumentException} when `value` is not a string.
   */
  static CompareTo(s: string, value: unknown): number {
    checkReceiver(s);
    if (value == null || typeof value === "string") return compareWhole(s, value);
    throw new ArgumentException(`Cannot compare a String with ${describe(value)}.`);
  }

  /** Whether both are null, or are strings of the same UTF-16 units. */
  static Equals(a: string | null | undefined, b: unknown): boolean;
  /** Whether both are null, or are equal by the given rules. */
  static Equals(a: string | null | undefined, b: string | null | undefined, comparisonType: StringComparison): boolean;
  static Equals(a: unknown, b: unknown, comparisonType?: StringComparison): boolean {
    const text = nullableText(a, "a");
    if (comparisonType === undefined || comparisonType === StringComparison.Ordinal) return text === (b ?? null);
    return compareNullable(comparisonRules(comparisonType), text, nullableText(b, "b")) === 0;
  }

  /** `TypeCode.String`. */
  static GetTypeCode(s: string): TypeCode {
    checkReceiver(s);
    return TypeCode.String;
  }

  /** A hash code that strings share when they are equal by the given rules, or by ordinal. It is not .NET's number. */
  static GetHashCode(s: string, comparisonType: StringComparison = StringComparison.Ordinal): number {
    checkReceiver(s);
    return comparisonRules(comparisonType).hash(s);
  }

  /** The number of UTF-16 units. */
  static get_Length(s: string): number {
    checkReceiver(s);
    return s.length;
  }

  /**
   * The UTF-16 unit at an index.
   * @throws {@link IndexOutOfRangeException} when there is none.
   */
  static get_Chars(s: string, index: number): string {
    checkReceiver(s);
    if (Number.isInteger(index) && index >= 0 && index < s.length) return s.charAt(index);
    throw new IndexOutOfRangeException(`There is no index ${describe(index)} in a string of length ${s.length}.`);
  }

  /** A cursor over the UTF-16 units. `for…of` takes it too. */
  static GetEnumerator(s: string): CharEnumerator {
    checkReceiver(s);
    return new CharEnumerator(s);
  }

  /** The UTF-16 units. */
  static ToCharArray(s: string): string[];
  /** Some of the UTF-16 units. */
  static ToCharArray(s: string, startIndex: number, length: number): string[];
  static ToCharArray(s: string, startIndex = 0, length?: number): string[] {
    checkReceiver(s);
    if (length !== undefined && length > 0) checkRange(startIndex, 0, s.length - length, "startIndex");
    return String.Substring(s, startIndex, length).split("");
  }

  /** Copies `count` UTF-16 units into an array, which must have room for them. */
  static CopyTo(s: string, sourceIndex: number, destination: string[], destinationIndex: number, count: number): void {
    checkReceiver(s);
    if (!Array.isArray(destination)) throw wrongType(destination, "destination", "an array of characters");
    checkNonNegative(count, "count");
    checkRange(sourceIndex, 0, s.length - count, "sourceIndex");
    checkRange(destinationIndex, 0, destination.length - count, "destinationIndex");
    for (let i = 0; i < count; i++) destination[destinationIndex + i] = s.charAt(sourceIndex + i);
  }

  /** Whether `value` occurs, by the given rules or by ordinal. */
  static Contains(s: string, value: string | Boxed<"Char">, comparisonType?: StringComparison): boolean {
    checkReceiver(s);
    const sought = soughtText(value);
    if (comparisonType === undefined) return s.includes(sought);
    return comparisonRules(comparisonType).first(s, sought, 0, s.length) !== null;
  }

  /** Whether the string starts with `value`, by the given rules or by the current culture. */
  static StartsWith(s: string, value: string | Boxed<"Char">, comparisonType?: StringComparison): boolean;
  /** Whether the string starts with `value` by a culture, or the current one, with a choice about case. */
  static StartsWith(s: string, value: string, ignoreCase: boolean, culture: CultureInfo | null): boolean;
  static StartsWith(s: string, value: unknown, how?: unknown, culture?: unknown): boolean {
    checkReceiver(s);
    const sought = soughtText(value);
    return searchRules(sought, how, culture).startsWith(s, sought);
  }

  /** Whether the string ends with `value`, by the given rules or by the current culture. */
  static EndsWith(s: string, value: string | Boxed<"Char">, comparisonType?: StringComparison): boolean;
  /** Whether the string ends with `value` by a culture, or the current one, with a choice about case. */
  static EndsWith(s: string, value: string, ignoreCase: boolean, culture: CultureInfo | null): boolean;
  static EndsWith(s: string, value: unknown, how?: unknown, culture?: unknown): boolean {
    checkReceiver(s);
    const sought = soughtText(value);
    return searchRules(sought, how, culture).endsWith(s, sought);
  }

  /** The index of the first match, by the given rules or by the current culture, or -1. */
  static IndexOf(s: string, value: string | Boxed<"Char">, comparisonType?: StringComparison): number;
  /** The index of the first match at or after `startIndex`, or -1. */
  static IndexOf(
    s: string,
    value: string | Boxed<"Char">,
    startIndex: number,
    comparisonType?: StringComparison,
  ): number;
  /** The index of the first match within `count` units from `startIndex`, or -1. */
  static IndexOf(
    s: string,
    value: string | Boxed<"Char">,
    startIndex: number,
    count: number,
    comparisonType?: StringComparison,
  ): number;
  static IndexOf(s: string, value: unknown, first?: unknown, second?: unknown, third?: unknown): number {
    return indexOf(s, value, first, second, third);
  }

  /** The index of the last match, by the given rules or by the current culture, or -1. */
  static LastIndexOf(s: string, value: string | Boxed<"Char">, comparisonType?: StringComparison): number;
  /** The index of the last match that ends at or before `startIndex`, or -1. JavaScript's may start there instead. */
  static LastIndexOf(
    s: string,
    value: string | Boxed<"Char">,
    startIndex: number,
    comparisonType?: StringComparison,
  ): number;
  /** The index of the last match within the `count` units that end at `startIndex`, or -1. */
  static LastIndexOf(
    s: string,
    value: string | Boxed<"Char">,
    startIndex: number,
    count: number,
    comparisonType?: StringComparison,
  ): number;
  static LastIndexOf(s: string, value: unknown, first?: unknown, second?: unknown, third?: unknown): number {
    return lastIndexOf(s, value, first, second, third);
  }

  /** The index of the first of any of the characters, within `count` units from `startIndex`, or -1. */
  static IndexOfAny(s: string, anyOf: readonly string[], startIndex = 0, count?: number): number {
    return indexOfAny(s, anyOf, startIndex, count);
  }

  /** The index of the last of any of the characters, within the `count` units that end at `startIndex`, or -1. */
  static LastIndexOfAny(s: string, anyOf: readonly string[], startIndex?: number, count?: number): number {
    return lastIndexOfAny(s, anyOf, startIndex, count);
  }

  /** The `length` units from `startIndex`, or all the rest. */
  static Substring(s: string, startIndex: number, length?: number): string {
    checkReceiver(s);
    checkRange(startIndex, 0, s.length, "startIndex");
    if (length === undefined) return s.slice(startIndex);
    checkRange(length, 0, s.length - startIndex, "length");
    return s.slice(startIndex, startIndex + length);
  }

  /** The string with `value` put in before `startIndex`. */
  static Insert(s: string, startIndex: number, value: string): string {
    checkReceiver(s);
    checkString(value, "value");
    checkRange(startIndex, 0, s.length, "startIndex");
    checkLength(s.length + value.length);
    return s.slice(0, startIndex) + value + s.slice(startIndex);
  }

  /** The string without the `count` units from `startIndex`, or without all the rest. */
  static Remove(s: string, startIndex: number, count?: number): string {
    checkReceiver(s);
    if (count === undefined) {
      checkRange(startIndex, 0, s.length, "startIndex");
      return s.slice(0, startIndex);
    }
    checkNonNegative(startIndex, "startIndex");
    checkRange(count, 0, s.length - startIndex, "count");
    return s.slice(0, startIndex) + s.slice(startIndex + count);
  }

  /**
   * Replaces every match, by the given rules or by ordinal. Null removes them, and `$` means nothing special.
   * @throws {@link ArgumentException} when `oldValue` is empty.
   */
  static Replace(
    s: string,
    oldValue: string | Boxed<"Char">,
    newValue: string | Boxed<"Char"> | null,
    comparisonType?: StringComparison,
  ): string;
  /** Replaces every match by a culture, or the current one, with a choice about case. */
  static Replace(
    s: string,
    oldValue: string,
    newValue: string | null,
    ignoreCase: boolean,
    culture: CultureInfo | null,
  ): string;
  static Replace(s: string, oldValue: unknown, newValue: unknown, how?: unknown, culture?: unknown): string {
    checkReceiver(s);
    const rules = how === undefined ? ORDINAL : rulesOf(how, culture);
    return replace(s, unwrap(oldValue), nullableText(unwrap(newValue), "newValue") ?? "", rules);
  }

  /** Replaces each CR LF, CR, LF, FF, U+0085, U+2028 and U+2029 by a text, or by `Environment.NewLine`. */
  static ReplaceLineEndings(s: string, replacementText: string = profile.newLine): string {
    return replaceLineEndings(s, replacementText);
  }

  /** The pieces between any of the separators. With none, the pieces between white space. */
  static Split(s: string, ...separator: (string | Boxed<"Char">)[]): string[];
  /** The pieces between a separator, or any of an array of them. Null and an empty array stand for white space. */
  static Split(
    s: string,
    separator: string | Boxed<"Char"> | readonly (string | null)[] | null,
    options?: StringSplitOptions,
  ): string[];
  /** At most `count` pieces, of which the last holds all the rest. */
  static Split(
    s: string,
    separator: string | Boxed<"Char"> | readonly (string | null)[] | null,
    count: number,
    options?: StringSplitOptions,
  ): string[];
  static Split(s: string, ...args: unknown[]): string[] {
    return splitOverloads(s, args);
  }

  /** Removes the given characters from both ends. With none, it removes white space. */
  static Trim(s: string, ...trimChars: (string | Boxed<"Char">)[]): string;
  /** Removes the characters of an array from both ends. Null and an empty array stand for white space. */
  static Trim(s: string, trimChars: readonly string[] | null): string;
  static Trim(s: string, ...args: unknown[]): string {
    return trim(s, "both", args);
  }

  /** Removes the given characters from the start. With none, it removes white space. */
  static TrimStart(s: string, ...trimChars: (string | Boxed<"Char">)[]): string;
  /** Removes the characters of an array from the start. Null and an empty array stand for white space. */
  static TrimStart(s: string, trimChars: readonly string[] | null): string;
  static TrimStart(s: string, ...args: unknown[]): string {
    return trim(s, "start", args);
  }

  /** Removes the given characters from the end. With none, it removes white space. */
  static TrimEnd(s: string, ...trimChars: (string | Boxed<"Char">)[]): string;
  /** Removes the characters of an array from the end. Null and an empty array stand for white space. */
  static TrimEnd(s: string, trimChars: readonly string[] | null): string;
  static TrimEnd(s: string, ...args: unknown[]): string {
    return trim(s, "end", args);
  }

  /**
   * Pads on the left, up to a width.
   * @throws {@link OutOfMemoryException} when the width is above 536,870,888, the most that a string can hold.
   */
  static PadLeft(s: string, totalWidth: number, paddingChar: string | Boxed<"Char"> = " "): string {
    return paddingOf(s, totalWidth, paddingChar) + s;
  }

  /**
   * Pads on the right, up to a width.
   * @throws {@link OutOfMemoryException} when the width is above 536,870,888, the most that a string can hold.
   */
  static PadRight(s: string, totalWidth: number, paddingChar: string | Boxed<"Char"> = " "): string {
    const padding = paddingOf(s, totalWidth, paddingChar);
    return s + padding;
  }

  /** In capitals, by a culture or the current one. The length never changes, so a sharp s stays as it is. */
  static ToUpper(s: string, culture: CultureInfo | null = null): string {
    checkReceiver(s);
    return casingFor(culture).upper.text(s);
  }

  /** In small letters, by a culture or the current one. The length never changes. */
  static ToLower(s: string, culture: CultureInfo | null = null): string {
    checkReceiver(s);
    return casingFor(culture).lower.text(s);
  }

  /** In capitals, whatever the culture. */
  static ToUpperInvariant(s: string): string {
    checkReceiver(s);
    return INVARIANT_CASING.upper.text(s);
  }

  /** In small letters, whatever the culture. */
  static ToLowerInvariant(s: string): string {
    checkReceiver(s);
    return INVARIANT_CASING.lower.text(s);
  }

  /**
   * The string in one of Unicode's normal forms, or in form C.
   * @throws {@link ArgumentException} when it holds half a surrogate pair.
   */
  static Normalize(s: string, normalizationForm?: NormalizationForm): string {
    return normalize(s, normalizationForm, "strInput");
  }

  /** Whether `Normalize` would change nothing. */
  static IsNormalized(s: string, normalizationForm?: NormalizationForm): boolean {
    return normalize(s, normalizationForm, "source") === s;
  }

  /** The string itself, in every culture. */
  static ToString(s: string, _provider: IFormatProvider | null = null): string {
    checkReceiver(s);
    return s;
  }

  /** The string itself, since it cannot change. */
  static Clone(s: string): string {
    return String.ToString(s);
  }

  /** The string itself: JavaScript's strings have no identity, so a copy cannot be told from it. */
  static Copy(str: string): string {
    return String.Intern(str);
  }

  /** The string itself: equal strings are already `===`. */
  static Intern(str: string): string {
    checkString(str, "str");
    return str;
  }
}
