// Numbers as printf writes them, without sign or padding. The streams of C++ write them the same way.
import type { Digits } from "../../../System/Globalization/internal/number-format/digits.js";
import { fixedDigits, significantDigits } from "../../../System/Globalization/internal/number-format/float-digits.js";
import { binaryExponent, scaleByTwoTo } from "../../../System/internal/math/float-bits.js";
import { roundToEven } from "../../../System/internal/math/rounding.js";

export type FloatStyle = "f" | "e" | "g" | "a";

const HEX_DIGITS = 13;

const joined = (whole: string, fraction: string, keepsPoint: boolean): string =>
  fraction !== "" || keepsPoint ? `${whole}.${fraction}` : whole;

function fixed({ text, scale }: Digits, decimals: number, keepsPoint: boolean): string {
  const whole = scale > 0 ? text.slice(0, scale).padEnd(scale, "0") : "0";
  const fraction = scale < 0 ? "0".repeat(-scale) + text : text.slice(scale);
  return joined(whole, fraction.padEnd(decimals, "0"), keepsPoint);
}

const exponentOf = ({ text, scale }: Digits): number => (text === "" ? 0 : scale - 1);

const signed = (exponent: number, width: number): string =>
  (exponent < 0 ? "-" : "+") + String(Math.abs(exponent)).padStart(width, "0");

function scientific(digits: Digits, decimals: number, keepsPoint: boolean): string {
  const { text } = digits;
  return `${joined(text[0] ?? "0", text.slice(1).padEnd(decimals, "0"), keepsPoint)}e${signed(exponentOf(digits), 2)}`;
}

function general(size: number, precision: number, keepsZeros: boolean): string {
  const digits = significantDigits(size, precision);
  const exponent = exponentOf(digits);
  return exponent < -4 || exponent >= precision
    ? scientific(digits, keepsZeros ? precision - 1 : 0, keepsZeros)
    : fixed(digits, keepsZeros ? precision - 1 - exponent : 0, keepsZeros);
}

function hexadecimal(size: number, decimals: number, keepsPoint: boolean): string {
  const exponent = size === 0 ? 0 : Math.max(binaryExponent(size), -1022);
  const kept = Math.min(decimals, HEX_DIGITS);
  const text = roundToEven(scaleByTwoTo(size, 4 * kept - exponent))
    .toString(16)
    .padStart(kept + 1, "0");
  return `${joined(text.charAt(0), text.slice(1).padEnd(decimals, "0"), keepsPoint)}p${signed(exponent, 1)}`;
}

/** The size of a number in small letters, rounded from its exact value. `isAlternate` is the flag `#`. */
export function floatText(
  value: number,
  style: FloatStyle,
  precision: number | undefined,
  isAlternate: boolean,
): string {
  const size = Math.abs(value);
  if (!Number.isFinite(size)) return size === Infinity ? "inf" : "nan";
  if (style === "a") return hexadecimal(size, precision ?? HEX_DIGITS, isAlternate);
  const count = precision ?? 6;
  if (style === "f") return fixed(fixedDigits(size, count), count, isAlternate);
  if (style === "e") return scientific(significantDigits(size, count + 1), count, isAlternate);
  return general(size, Math.max(count, 1), isAlternate);
}

export const isNegative = (value: number): boolean => value < 0 || Object.is(value, -0);

/** The low `bits` bits of an integer. */
export function lowBits(value: number | bigint, bits: number, isSigned: boolean): number | bigint {
  if (typeof value === "number" && bits <= 32)
    return isSigned ? (value << (32 - bits)) >> (32 - bits) : (value << (32 - bits)) >>> (32 - bits);
  const low = isSigned ? BigInt.asIntN(bits, BigInt(value)) : BigInt.asUintN(bits, BigInt(value));
  return bits <= 32 ? Number(low) : low;
}

/** The width of the integer that a length such as `hh` or `I64` names. */
export function bitsOfLength(length: string): number {
  return length === "hh" ? 8 : length === "h" ? 16 : length === "ll" || length === "I64" || length === "j" ? 64 : 32;
}
