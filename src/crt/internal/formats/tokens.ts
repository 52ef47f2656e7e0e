// Reads numbers from text with one character of lookahead, for scanf, strtod and the streams of C++.
import { toDigits } from "../../../System/Globalization/internal/number-format/digits.js";
import { nearestSingle } from "../../../System/Globalization/internal/number-format/float-digits.js";
import { nearestDouble } from "../../../System/internal/math/float-bits.js";
import { isspace } from "../../ctype.js";

/** Both give a UTF-16 unit, or -1 at the end. */
export interface Source {
  peek(): number;
  read(): number;
}

/** The value of a digit in any radix up to 36. Anything else gets 36. */
function digitValue(unit: number): number {
  if (unit >= 0x30 && unit <= 0x39) return unit - 0x30;
  const letter = unit | 0x20;
  return letter >= 0x61 && letter <= 0x7a ? letter - 0x61 + 10 : 36;
}

export interface IntegerToken {
  readonly isNegative: boolean;
  readonly size: bigint;
}

export class Scanner {
  /** How many characters it has read. */
  count = 0;
  /** The count at the end of the last whole number. What follows it, as the `e` of `1e`, led nowhere. */
  accepted = 0;
  /** The count at which the current field ends. */
  limit = Infinity;
  sawEnd = false;
  /** Whether the last float became infinite or zero. */
  isOutOfRange = false;

  constructor(readonly source: Source) {}

  peek(): number {
    if (this.count >= this.limit) return -1;
    const unit = this.source.peek();
    if (unit < 0) this.sawEnd = true;
    return unit;
  }

  read(): string {
    this.count++;
    return String.fromCharCode(this.source.read());
  }

  /** Reads one character if it is in the set. */
  take(set: string): string {
    const unit = this.peek();
    return unit >= 0 && set.includes(String.fromCharCode(unit)) ? this.read() : "";
  }

  takeWhile(fits: (unit: number) => unknown): string {
    let text = "";
    for (let unit = this.peek(); unit >= 0 && fits(unit); unit = this.peek()) text += this.read();
    return text;
  }

  skipSpace(): void {
    this.takeWhile(isspace);
  }

  /** Radix 0 goes by the prefix. Null when there is no digit. */
  integer(wanted: number): IntegerToken | null {
    const isNegative = this.take("+-") === "-";
    const hasZero = (wanted === 0 || wanted === 16) && this.#zero();
    const radix = hasZero && this.take("xX") ? 16 : wanted || (hasZero ? 8 : 10);
    const digits = this.#digits(radix);
    if (digits === "" && !hasZero) return null;
    return { isNegative, size: integerOf(digits, radix) };
  }

  /** Null when there is no number. `isDecimalOnly` leaves out hexadecimal, infinity and NaN. */
  float(isSingle: boolean, isDecimalOnly = false): number | null {
    const sign = this.take("+-") === "-" ? -1 : 1;
    const named = isDecimalOnly ? undefined : this.#named();
    if (named !== undefined) return named === null ? null : sign * named;
    const hasZero = this.#zero();
    const radix = hasZero && !isDecimalOnly && this.take("xX") ? 16 : 10;
    const whole = this.#digits(radix);
    const hasDigits = whole !== "" || (hasZero && radix === 10);
    const hasPoint = this.take(".") !== "";
    if (hasDigits) this.accepted = this.count;
    const fraction = hasPoint ? this.#digits(radix) : "";
    if (!hasDigits && fraction === "") return hasZero ? sign * 0 : null;
    const exponent = this.take(radix === 16 ? "pP" : "eE") ? this.#exponent() : 0;
    const digits = whole + fraction || "0";
    const size =
      radix === 16
        ? hexadecimalFloat(digits, exponent - 4 * fraction.length, isSingle)
        : decimalFloat(digits, exponent - fraction.length, isSingle);
    this.isOutOfRange = size === Infinity || (size === 0 && /[^0]/.test(digits));
    return sign * size;
  }

  #zero(): boolean {
    if (!this.take("0")) return false;
    this.accepted = this.count;
    return true;
  }

  #digits(radix: number): string {
    const digits = this.takeWhile((unit) => digitValue(unit) < radix);
    if (digits !== "") this.accepted = this.count;
    return digits;
  }

  #exponent(): number {
    const sign = this.take("+-") === "-" ? -1 : 1;
    return sign * Math.min(Number(this.#digits(10)), 99_999);
  }

  /** Undefined when no name starts here, and null when one starts and breaks off. */
  #named(): number | null | undefined {
    const word = (letters: string): boolean => {
      for (const letter of letters) if (!this.take(letter + letter.toUpperCase())) return false;
      this.accepted = this.count;
      return true;
    };
    const first = this.peek() | 0x20;
    if (first === 0x6e) return word("nan") ? NaN : null;
    if (first !== 0x69) return undefined;
    if (!word("inf")) return null;
    word("inity");
    return Infinity;
  }
}

function decimalFloat(digits: string, power: number, isSingle: boolean): number {
  const size = Number(`${digits}e${power}`);
  return isSingle && size > 0 && size < Infinity ? nearestSingle(toDigits(false, digits, power)) : size;
}

function hexadecimalFloat(digits: string, power: number, isSingle: boolean): number {
  const size = nearestDouble(integerOf(digits, 16), power);
  return isSingle ? Math.fround(size) : size;
}

function integerOf(digits: string, radix: number): bigint {
  if (radix === 10 || radix === 16) return BigInt((radix === 16 ? "0x0" : "0") + digits);
  let size = 0n;
  for (let i = 0; i < digits.length; i++) size = size * BigInt(radix) + BigInt(digitValue(digits.charCodeAt(i)));
  return size;
}

/** The integer of that width that the token names. A minus wraps an unsigned one, and a number too large is clamped. */
export function clamped(
  { isNegative, size }: IntegerToken,
  bits: number,
  isSigned: boolean,
): [value: bigint, fits: boolean] {
  const most = (1n << BigInt(isSigned ? bits - 1 : bits)) - (isSigned && isNegative ? 0n : 1n);
  if (size > most) return [isSigned && isNegative ? -most : most, false];
  const value = isNegative ? -size : size;
  return [isSigned ? value : BigInt.asUintN(bits, value), true];
}

export function sourceOf(text: string): Source {
  let position = 0;
  const peek = (): number => (position < text.length ? text.charCodeAt(position) : -1);
  return { peek, read: () => (position < text.length ? text.charCodeAt(position++) : -1) };
}
