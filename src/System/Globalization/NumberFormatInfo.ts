import { ArgumentException } from "../ArgumentException.js";
import { ICloneable } from "../ICloneable.js";
import { IFormatProvider } from "../IFormatProvider.js";
import { environmentCultureName } from "./internal/cultures/environment.js";
import { implement } from "../internal/types/declarations.js";
import { digitValueOf } from "./internal/unicode/digits.js";
import { Object as SystemObject } from "../Object.js";
import { checkRange, checkString, wrongType } from "../internal/runtime/guards.js";
import { perProfile } from "../internal/runtime/profile.js";
import { forCulture, fullName, inspect } from "../internal/runtime/symbols.js";
import { Type } from "../Type.js";
import { chosenCulture } from "./internal/cultures/current.js";
import { numberSymbolsFor } from "./internal/cultures/number-symbols.js";
import { checkWritable } from "./internal/cultures/read-only.js";
import {
  CURRENCY_NEGATIVE_LAYOUTS,
  CURRENCY_POSITIVE_LAYOUTS,
  NUMBER_NEGATIVE_LAYOUTS,
  PERCENT_NEGATIVE_LAYOUTS,
  PERCENT_POSITIVE_LAYOUTS,
  type NumberSymbols,
} from "./internal/number-format/symbols.js";

const symbols = Symbol("symbols");

/**
 * The signs, separators and patterns with which numbers are formatted and parsed.
 *
 * @example
 * ```ts
 * import { Console, Double } from "tscorlib/System";
 * import { NumberFormatInfo } from "tscorlib/System/Globalization";
 *
 * const swiss = new NumberFormatInfo();
 * swiss.NumberGroupSeparator = "'";
 * Console.WriteLine(Double.ToString(1234567.891, "N2", swiss)); // 1'234'567.89
 * ```
 */
export class NumberFormatInfo extends SystemObject implements IFormatProvider, ICloneable {
  static override [fullName] = "System.Globalization.NumberFormatInfo";

  static {
    implement(this, ICloneable, IFormatProvider);
  }

  #symbols = numberSymbolsFor("");
  #isReadOnly = false;

  static [forCulture](name: string): NumberFormatInfo {
    const info = new NumberFormatInfo();
    info.#symbols = numberSymbolsFor(name);
    info.#isReadOnly = true;
    return info;
  }

  /** The read-only settings of the invariant culture. A `new NumberFormatInfo()` starts with the same. */
  static get InvariantInfo(): NumberFormatInfo {
    return (invariant ??= NumberFormatInfo[forCulture](""));
  }

  /** The settings of the current culture. */
  static get CurrentInfo(): NumberFormatInfo {
    return chosenCulture()?.NumberFormat ?? fromEnvironment();
  }

  /** The provider's settings or, when it has none, the current culture's. */
  static GetInstance(formatProvider: IFormatProvider | null | undefined): NumberFormatInfo {
    if (formatProvider == null) return NumberFormatInfo.CurrentInfo;
    if (typeof formatProvider.GetFormat !== "function")
      throw wrongType(formatProvider, "provider", "a CultureInfo or another IFormatProvider");
    const info = formatProvider.GetFormat(numberFormatType);
    return info instanceof NumberFormatInfo ? info : NumberFormatInfo.CurrentInfo;
  }

  /** `nfi` itself if it is read-only, or else a read-only copy. */
  static ReadOnly(nfi: NumberFormatInfo): NumberFormatInfo {
    if (!(nfi instanceof NumberFormatInfo)) throw wrongType(nfi, "nfi", "a NumberFormatInfo");
    if (nfi.#isReadOnly) return nfi;
    const copy = nfi.Clone();
    copy.#isReadOnly = true;
    return copy;
  }

  /** Whether setting a property throws {@link InvalidOperationException}. */
  get IsReadOnly(): boolean {
    return this.#isReadOnly;
  }

  /** What stands between the whole part and the decimals. */
  get NumberDecimalSeparator(): string {
    return this.#symbols.NumberDecimalSeparator;
  }

  set NumberDecimalSeparator(value: string) {
    this.#set("NumberDecimalSeparator", separator(value));
  }

  /** What stands between groups of digits. */
  get NumberGroupSeparator(): string {
    return this.#symbols.NumberGroupSeparator;
  }

  set NumberGroupSeparator(value: string) {
    this.#set("NumberGroupSeparator", text(value));
  }

  /** The sizes of the digit groups, from the right. The last repeats, unless it is 0. You get a copy. */
  get NumberGroupSizes(): number[] {
    return [...this.#symbols.NumberGroupSizes];
  }

  set NumberGroupSizes(value: number[]) {
    this.#set("NumberGroupSizes", groupSizes(value));
  }

  /** How many decimals `N` and `F` give by default. */
  get NumberDecimalDigits(): number {
    return this.#symbols.NumberDecimalDigits;
  }

  set NumberDecimalDigits(value: number) {
    this.#set("NumberDecimalDigits", upTo(99, value));
  }

  /** How `N` marks a negative number: 0 is `(n)`, 1 `-n`, 2 `- n`, 3 `n-` and 4 `n -`. */
  get NumberNegativePattern(): number {
    return this.#symbols.NumberNegativePattern;
  }

  set NumberNegativePattern(value: number) {
    this.#set("NumberNegativePattern", upTo(NUMBER_NEGATIVE_LAYOUTS.length - 1, value));
  }

  /** The minus sign. */
  get NegativeSign(): string {
    return this.#symbols.NegativeSign;
  }

  set NegativeSign(value: string) {
    this.#set("NegativeSign", text(value));
  }

  /** The plus sign. */
  get PositiveSign(): string {
    return this.#symbols.PositiveSign;
  }

  set PositiveSign(value: string) {
    this.#set("PositiveSign", text(value));
  }

  /** The text for NaN. */
  get NaNSymbol(): string {
    return this.#symbols.NaNSymbol;
  }

  set NaNSymbol(value: string) {
    this.#set("NaNSymbol", text(value));
  }

  /** The text for positive infinity. */
  get PositiveInfinitySymbol(): string {
    return this.#symbols.PositiveInfinitySymbol;
  }

  set PositiveInfinitySymbol(value: string) {
    this.#set("PositiveInfinitySymbol", text(value));
  }

  /** The text for negative infinity. */
  get NegativeInfinitySymbol(): string {
    return this.#symbols.NegativeInfinitySymbol;
  }

  set NegativeInfinitySymbol(value: string) {
    this.#set("NegativeInfinitySymbol", text(value));
  }

  /** The symbol that `C` adds. */
  get CurrencySymbol(): string {
    return this.#symbols.CurrencySymbol;
  }

  set CurrencySymbol(value: string) {
    this.#set("CurrencySymbol", text(value));
  }

  /** The decimal separator of `C`. */
  get CurrencyDecimalSeparator(): string {
    return this.#symbols.CurrencyDecimalSeparator;
  }

  set CurrencyDecimalSeparator(value: string) {
    this.#set("CurrencyDecimalSeparator", separator(value));
  }

  /** The group separator of `C`. */
  get CurrencyGroupSeparator(): string {
    return this.#symbols.CurrencyGroupSeparator;
  }

  set CurrencyGroupSeparator(value: string) {
    this.#set("CurrencyGroupSeparator", text(value));
  }

  /** The group sizes of `C`. You get a copy. */
  get CurrencyGroupSizes(): number[] {
    return [...this.#symbols.CurrencyGroupSizes];
  }

  set CurrencyGroupSizes(value: number[]) {
    this.#set("CurrencyGroupSizes", groupSizes(value));
  }

  /** How many decimals `C` gives by default. */
  get CurrencyDecimalDigits(): number {
    return this.#symbols.CurrencyDecimalDigits;
  }

  set CurrencyDecimalDigits(value: number) {
    this.#set("CurrencyDecimalDigits", upTo(99, value));
  }

  /** Where `C` puts the symbol: 0 is `$n`, 1 `n$`, 2 `$ n` and 3 `n $`. */
  get CurrencyPositivePattern(): number {
    return this.#symbols.CurrencyPositivePattern;
  }

  set CurrencyPositivePattern(value: number) {
    this.#set("CurrencyPositivePattern", upTo(CURRENCY_POSITIVE_LAYOUTS.length - 1, value));
  }

  /** How `C` lays out a negative amount, from 0 to 16: 0 is `($n)`, 1 `-$n` and 8 `-n $`. */
  get CurrencyNegativePattern(): number {
    return this.#symbols.CurrencyNegativePattern;
  }

  set CurrencyNegativePattern(value: number) {
    this.#set("CurrencyNegativePattern", upTo(CURRENCY_NEGATIVE_LAYOUTS.length - 1, value));
  }

  /** The symbol that `P` and `%` add. */
  get PercentSymbol(): string {
    return this.#symbols.PercentSymbol;
  }

  set PercentSymbol(value: string) {
    this.#set("PercentSymbol", text(value));
  }

  /** The symbol that the per mille sign of a custom format adds. */
  get PerMilleSymbol(): string {
    return this.#symbols.PerMilleSymbol;
  }

  set PerMilleSymbol(value: string) {
    this.#set("PerMilleSymbol", text(value));
  }

  /** The decimal separator of `P`. */
  get PercentDecimalSeparator(): string {
    return this.#symbols.PercentDecimalSeparator;
  }

  set PercentDecimalSeparator(value: string) {
    this.#set("PercentDecimalSeparator", separator(value));
  }

  /** The group separator of `P`. */
  get PercentGroupSeparator(): string {
    return this.#symbols.PercentGroupSeparator;
  }

  set PercentGroupSeparator(value: string) {
    this.#set("PercentGroupSeparator", text(value));
  }

  /** The group sizes of `P`. You get a copy. */
  get PercentGroupSizes(): number[] {
    return [...this.#symbols.PercentGroupSizes];
  }

  set PercentGroupSizes(value: number[]) {
    this.#set("PercentGroupSizes", groupSizes(value));
  }

  /** How many decimals `P` gives by default. */
  get PercentDecimalDigits(): number {
    return this.#symbols.PercentDecimalDigits;
  }

  set PercentDecimalDigits(value: number) {
    this.#set("PercentDecimalDigits", upTo(99, value));
  }

  /** Where `P` puts the symbol: 0 is `n %`, 1 `n%`, 2 `%n` and 3 `% n`. */
  get PercentPositivePattern(): number {
    return this.#symbols.PercentPositivePattern;
  }

  set PercentPositivePattern(value: number) {
    this.#set("PercentPositivePattern", upTo(PERCENT_POSITIVE_LAYOUTS.length - 1, value));
  }

  /** How `P` lays out a negative number, from 0 to 11: 0 is `-n %` and 1 `-n%`. */
  get PercentNegativePattern(): number {
    return this.#symbols.PercentNegativePattern;
  }

  set PercentNegativePattern(value: number) {
    this.#set("PercentNegativePattern", upTo(PERCENT_NEGATIVE_LAYOUTS.length - 1, value));
  }

  /** The culture's own ten digits. As in .NET, formatting does not use them. You get a copy. */
  get NativeDigits(): string[] {
    return [...this.#symbols.NativeDigits];
  }

  set NativeDigits(value: string[]) {
    this.#set("NativeDigits", nativeDigits(value));
  }

  /** A copy that can be changed. */
  Clone(): NumberFormatInfo {
    const copy = new NumberFormatInfo();
    copy.#symbols = { ...this.#symbols };
    return copy;
  }

  /** This object when a NumberFormatInfo is asked for, or else null. */
  GetFormat(formatType: Type | null): NumberFormatInfo | null {
    return formatType === numberFormatType ? this : null;
  }

  get [symbols](): NumberSymbols {
    return this.#symbols;
  }

  [inspect](): object {
    return { ...this.#symbols };
  }

  #set<Name extends keyof NumberSymbols>(name: Name, value: NumberSymbols[Name]): void {
    checkWritable(this, name);
    this.#symbols[name] = value;
  }
}

export const numberFormatType = Type.of(NumberFormatInfo);

let invariant: NumberFormatInfo | undefined;
const fromEnvironment = perProfile(() => NumberFormatInfo[forCulture](environmentCultureName()));

/** The provider's number settings, or the current culture's, as formatters and parsers read them. */
export function numberSymbolsOf(provider: IFormatProvider | null | undefined): NumberSymbols {
  return NumberFormatInfo.GetInstance(provider)[symbols];
}

function text(value: string): string {
  checkString(value, "value");
  return value;
}

function separator(value: string): string {
  ArgumentException.ThrowIfNullOrEmpty(text(value), "value");
  return value;
}

function upTo(max: number, value: number): number {
  checkRange(value, 0, max, "value");
  return value;
}

/** A typed array will do too. */
function copyOf<T>(value: T[], name = "value"): T[] {
  if (Array.isArray(value) || ArrayBuffer.isView(value)) return Array.from(value);
  throw wrongType(value, name, "an array");
}

function groupSizes(value: number[]): number[] {
  const sizes = copyOf(value);
  const isSize = (size: number, i: number): boolean =>
    Number.isInteger(size) && size <= 9 && size >= (i === sizes.length - 1 ? 0 : 1);
  if (sizes.every(isSize)) return sizes;
  throw new ArgumentException(
    `The group sizes are [${sizes.join(", ")}], but each must be from 1 to 9. The last may be 0.`,
    "value",
  );
}

/** A font may keep its digits among the private-use characters. */
function nativeDigits(value: string[]): string[] {
  const digits = copyOf(value, "nativeDig");
  const standsFor = (digit: string, number: number): boolean =>
    /^\p{Co}$/u.test(text(digit)) ||
    (/^\p{Nd}$/u.test(digit) && digitValueOf(digit.codePointAt(0) as number) === number);
  if (digits.length === 10 && digits.every(standsFor)) return digits;
  throw new ArgumentException(
    `The native digits are [${digits.join(", ")}], but must be the digits 0 to 9, in any script.`,
    "value",
  );
}
