// The decimal digits of a finite double or single: exact, rounded, or as few as identify it.
import { compareMagnitudes, POWERS_OF_TEN, roundDigits, toDigits, type Digits } from "./digits.js";

/** The most digits that `toExponential` gives. */
const NATIVE_PRECISION = 100;

const isNegative = (value: number): boolean => value < 0 || Object.is(value, -0);

/** JavaScript's own digits: the shortest, or `count` of them with a tie rounded up. */
function nativeDigits(value: number, count?: number): Digits {
  const text = Math.abs(value).toExponential(count && count - 1);
  const e = text.indexOf("e");
  const digits = text.charAt(0) + text.slice(2, e);
  return toDigits(isNegative(value), digits, Number(text.slice(e + 1)) - digits.length + 1);
}

/** Every digit of the binary value: up to 767. */
function exactDigits(value: number): Digits {
  let [whole, halvings] = [Math.abs(value), 0];
  for (; !Number.isInteger(whole); halvings++) whole *= 2;
  return toDigits(isNegative(value), String(BigInt(whole) * 5n ** BigInt(halvings)), -halvings);
}

/** The exact value rounded to `count` digits, with ties to even, or else away from zero. */
export function significantDigits(value: number, count: number, tiesToEven = true): Digits {
  if (count <= NATIVE_PRECISION) {
    const rounded = nativeDigits(value, count);
    // Halfway between two numbers of d decimals lie only odd multiples of 2^-(d+1).
    const mayBeTie = (Math.abs(value) * 2 ** (count - rounded.scale + 1)) % 2 === 1;
    if (!mayBeTie) return rounded;
  }
  return roundDigits(exactDigits(value), count, tiesToEven);
}

/** The exact value rounded to `decimals` places, with ties to even. */
export function fixedDigits(value: number, decimals: number): Digits {
  // Below 10^12 the product is off by less than 0.0002, so away from a tie it rounds as the exact value does.
  const scaled = Math.abs(value) * (POWERS_OF_TEN[decimals] ?? NaN);
  const nearest = Math.floor(scaled + 0.5);
  if (scaled < 1e12 && Math.abs(scaled - nearest) < 0.499)
    return toDigits(isNegative(value), String(nearest), -decimals);
  const exact = exactDigits(value);
  return roundDigits(exact, exact.scale + decimals, true);
}

/** The fewest digits that parse back to this double. */
export function shortestDoubleDigits(value: number): Digits {
  return nativeDigits(value);
}

/** The fewest digits that parse back to this single. */
export function shortestSingleDigits(value: number): Digits {
  // Most singles need 7 digits or more, and when 6 do, rounding to 6 finds the shorter spelling too.
  for (let count = Math.abs(value) < 2 ** -126 ? 1 : 6; ; count++) {
    const digits = significantDigits(value, count);
    if (nearestSingle(digits) === value) return digits;
    // Above a power of two the gap is twice as wide, so the digits one step up may do where the nearest do not.
    const above = toDigits(digits.negative, String(Number(digits.text.padEnd(count, "0")) + 1), digits.scale - count);
    if (nearestSingle(above) === value) return above;
  }
}

export function nearestDouble({ negative, text, scale }: Digits): number {
  return Number(`${negative ? "-" : ""}0.${text}e${scale}`);
}

/** Rounds once. Going through the nearest double errs when that lies exactly between two singles. */
export function nearestSingle(digits: Digits): number {
  const double = nearestDouble(digits);
  const [below, above] = [Math.fround(double * (1 - Number.EPSILON)), Math.fround(double * (1 + Number.EPSILON))];
  if (below === above) return Math.fround(double);
  const midpoint = (Math.abs(below) + Math.min(Math.abs(above), 2 ** 128)) / 2;
  const side = compareMagnitudes(digits, exactDigits(midpoint));
  return side < 0 ? below : side > 0 ? above : Math.fround(Math.sign(double) * midpoint);
}
