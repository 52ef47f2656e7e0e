// Between a Decimal and the other number types, and its binary form.
import { ArgumentException } from "../../ArgumentException.js";
import type { Decimal } from "../../Decimal.js";
import { binaryExponent } from "../math/float-bits.js";
import { roundToEven } from "../math/rounding.js";
import { MidpointRounding } from "../../MidpointRounding.js";
import { doesNotFit } from "../numbers/integer-errors.js";
import { Boxed, unwrap } from "../runtime/boxed.js";
import { checkRange, INT32_MAX, INT32_MIN, wrongType } from "../runtime/guards.js";
import {
  bigTenTo,
  coefficient,
  coefficientAt,
  compose,
  isNegative,
  magnitudeOf,
  make,
  MAX_COEFFICIENT,
  MAX_SCALE,
  plainText,
  scale,
  tenTo,
  tooLarge,
  withoutTrailingZeros,
} from "./representation.js";
import { round } from "./rounding.js";

const SIGN_BIT = 1 << 31;
const SCALE_SHIFT = 16;
const CURRENCY_SCALE = 4;

export function fromInteger(value: number | bigint): Decimal {
  if (typeof value === "number") return make(value === 0 ? 0 : value, 0);
  const magnitude = value < 0n ? -value : value;
  if (magnitude > MAX_COEFFICIENT) throw tooLarge(String(value));
  return compose(value < 0n, magnitude, 0);
}

/** A number, a bigint or a box of one. A Double keeps 15 significant digits, a Single 7, and an integer all. */
export function fromNumeric(source: unknown): Decimal {
  const value = unwrap(source);
  if (typeof value === "bigint") return fromInteger(value);
  if (typeof value !== "number") throw wrongType(source, "value", "a number or a bigint (Decimal.Parse reads text)");
  return fromFloat(value, source instanceof Boxed && source.typeName === "Single" ? 7 : 15);
}

/** The scaling is done in doubles, because .NET's is: near a tie, its last digit is not that of the exact value. */
function fromFloat(value: number, digits: number): Decimal {
  const size = Math.abs(value);
  if (!(size < 2 ** 96)) throw tooLarge(String(value));
  if (size < 2 ** -95) return make(0, 0);

  // An estimate from the binary exponent, which may leave room for one more digit.
  let places = Math.min(digits - 1 - Math.floor((binaryExponent(size) + 1) * Math.log10(2)), MAX_SCALE);
  if (places === -1 && size < tenTo(digits)) places = 0;
  let scaled = places < 0 ? size / tenTo(-places) : size * tenTo(places);
  if (scaled < tenTo(digits - 1) && places < MAX_SCALE) [scaled, places] = [scaled * 10, places + 1];

  let kept = roundToEven(scaled);
  if (kept === 0) return make(0, 0);
  if (places < 0) return fromInteger(BigInt(value < 0 ? -kept : kept) * bigTenTo(-places));
  const fewestPlaces = Math.max(places - (digits - 1), 0);
  for (; places > fewestPlaces && kept % 10 === 0; places--) kept /= 10;
  return make(value < 0 ? -kept : kept, places);
}

/** Rounds at each step as .NET does, so it is not always the nearest double. */
export function toDouble(value: Decimal): number {
  const signed = value[coefficient];
  if (typeof signed === "number") return signed / tenTo(value[scale]);
  const magnitude = magnitudeOf(value);
  const size = (Number(BigInt.asUintN(64, magnitude)) + Number(magnitude >> 64n) * 2 ** 64) / tenTo(value[scale]);
  return signed < 0n ? -size : size;
}

export function toInteger(value: Decimal, mode: MidpointRounding): number | bigint {
  return round(value, 0, mode)[coefficient];
}

/** The low, middle and high words of the coefficient, and a word with the sign and the scale. */
export function toBits(value: Decimal): [number, number, number, number] {
  const magnitude = magnitudeOf(value);
  const word = (shift: bigint): number => Number(BigInt.asIntN(32, magnitude >> shift));
  return [word(0n), word(32n), word(64n), (isNegative(value) ? SIGN_BIT : 0) | (value[scale] << SCALE_SHIFT)];
}

export function fromWords(lo: unknown, mid: unknown, hi: unknown, negative: unknown, places: unknown): Decimal {
  const magnitude = unsignedWord(lo, "lo") | (unsignedWord(mid, "mid") << 32n) | (unsignedWord(hi, "hi") << 64n);
  if (typeof negative !== "boolean") throw wrongType(negative, "isNegative", "a boolean");
  checkRange(places, 0, MAX_SCALE, "scale");
  return compose(negative, magnitude, places | 0);
}

export function fromBits(bits: ArrayLike<unknown>): Decimal {
  if (bits.length !== 4) throw new ArgumentException(`A Decimal is made of 4 integers, but got ${bits.length}.`);
  const flags = Number(unsignedWord(bits[3], "bits"));
  const places = (flags & ~SIGN_BIT) / 2 ** SCALE_SHIFT;
  if (!Number.isInteger(places) || places > MAX_SCALE) {
    throw new ArgumentException(`The last word, 0x${flags.toString(16)}, must hold only a sign and a scale up to 28.`);
  }
  return fromWords(bits[0], bits[1], bits[2], (flags & SIGN_BIT) !== 0, places);
}

/** A hexadecimal literal with its top bit set is positive in JavaScript, so both readings of a word are accepted. */
function unsignedWord(word: unknown, name: string): bigint {
  checkRange(word, INT32_MIN, 2 * INT32_MAX + 1, name);
  return BigInt(word >>> 0);
}

export function toCurrency(value: Decimal): bigint {
  const units = coefficientAt(round(value, CURRENCY_SCALE, MidpointRounding.ToEven), CURRENCY_SCALE);
  if (BigInt.asIntN(64, units) !== units) throw doesNotFit(plainText(value), "Currency");
  return units;
}

export function fromCurrency(units: bigint): Decimal {
  const value = make(fromInteger(units)[coefficient], CURRENCY_SCALE);
  return units === 0n ? value : withoutTrailingZeros(value);
}
