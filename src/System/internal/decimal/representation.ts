// A Decimal is a signed integer coefficient, divided by ten to the power of its scale.
import type { Decimal } from "../../Decimal.js";
import { OverflowException } from "../../OverflowException.js";

/** A `number` whenever it is a safe integer, and else a `bigint`. As in .NET, zero has a sign: it may be -0. */
export const coefficient = "coefficient";
export const scale = "scale";

export const MAX_SCALE = 28;
export const MAX_DIGITS = 29;
export const MAX_COEFFICIENT = 0xffff_ffff_ffff_ffff_ffff_ffffn;
const MAX_SAFE = 9_007_199_254_740_991n;

const doublePowers = [
  1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20,
  1e21, 1e22, 1e23, 1e24, 1e25, 1e26, 1e27, 1e28,
];
const bigPowers: bigint[] = [];

/** The double nearest to a power of ten up to 10^28, which the `**` operator does not always give. */
export const tenTo = (exponent: number): number => doublePowers[exponent] as number;

export function bigTenTo(exponent: number): bigint {
  while (bigPowers.length <= exponent) bigPowers.push(10n ** BigInt(bigPowers.length));
  return bigPowers[exponent] as bigint;
}

// Every operation allocates its result, and a plain function does that much faster than a chain of class constructors.
// A browser's console shows the function's name.
const Instance = function Decimal(this: Record<string, unknown>, signed: number | bigint, places: number): void {
  this[coefficient] = signed;
  this[scale] = places;
};

/** Lets this folder make Decimals without importing the class, which imports it. */
export function usePrototype(prototype: Decimal): void {
  Instance.prototype = prototype;
}

/** The coefficient must be in range, and a `number` if it can be. */
export function make(signed: number | bigint, places: number): Decimal {
  return new (Instance as unknown as new (signed: number | bigint, places: number) => Decimal)(signed, places);
}

/** The magnitude must be in range. */
export function compose(negative: boolean, magnitude: bigint, places: number): Decimal {
  const size = magnitude > MAX_SAFE ? magnitude : Number(magnitude);
  return make(negative ? -size : size, places);
}

export function isNegative(value: Decimal): boolean {
  return value[coefficient] < 0 || Object.is(value[coefficient], -0);
}

export function magnitudeOf(value: Decimal): bigint {
  const signed = BigInt(value[coefficient]);
  return signed < 0n ? -signed : signed;
}

export function negate(value: Decimal): Decimal {
  return make(-value[coefficient], value[scale]);
}

/** The coefficient that the value has at a scale no smaller than its own. */
export function coefficientAt(value: Decimal, places: number): bigint {
  return BigInt(value[coefficient]) * bigTenTo(places - value[scale]);
}

/** Like `compose`, at the smallest scale that holds the number. */
export function composeShortest(negative: boolean, magnitude: bigint, places: number): Decimal {
  while (places > 0 && magnitude % 10n === 0n) {
    const step = places >= 6 && magnitude % 1_000_000n === 0n ? 6 : 1;
    magnitude /= bigTenTo(step);
    places -= step;
  }
  return compose(negative, magnitude, places);
}

export function withoutTrailingZeros(value: Decimal): Decimal {
  return composeShortest(isNegative(value), magnitudeOf(value), value[scale]);
}

/** The invariant text, with every decimal of the scale. Zero shows no sign. */
export function plainText(value: Decimal, negativeSign = "-", separator = "."): string {
  const signed = value[coefficient];
  const digits = String(signed < 0 ? -signed : signed).padStart(value[scale] + 1, "0");
  const point = digits.length - value[scale];
  const text = point === digits.length ? digits : digits.slice(0, point) + separator + digits.slice(point);
  return signed < 0 ? negativeSign + text : text;
}

export function tooLarge(expression: string): OverflowException {
  return new OverflowException(`${expression} does not fit the type Decimal, whose limit is ${MAX_COEFFICIENT}.`);
}
