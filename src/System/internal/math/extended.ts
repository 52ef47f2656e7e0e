// Extra precision, for functions that must round their result only once. A value is carried as a pair of doubles, high
// and low, whose sum it is. Constants and tables are worked out in BigInt fixed point, when they are first needed.
import { nearestDouble, scaleByTwoTo } from "./float-bits.js";

/** What rounding took from `sum`, which is `a + b`. */
export function sumError(a: number, b: number, sum: number): number {
  const fromB = sum - a;
  return a - (sum - fromB) + (b - fromB);
}

/** The leading 26 bits, so that the product of two such halves is exact. */
function upperHalf(value: number): number {
  const spread = value * (2 ** 27 + 1); // Veltkamp's split.
  return spread - (spread - value);
}

/** What rounding took from `product`, which is `a * b`. All three must be far from overflow and underflow. */
export function productError(a: number, b: number, product: number): number {
  const aHigh = upperHalf(a);
  const bHigh = upperHalf(b);
  return aHigh * bHigh - product + aHigh * (b - bHigh) + (a - aHigh) * bHigh + (a - aHigh) * (b - bHigh);
}

/** The number of fraction bits in fixed point, unless a function is given another. */
export const FIXED_BITS = 128;
export const FIXED_ONE = 0x1_0000_0000_0000_0000_0000_0000_0000_0000n;

export function toPair(fixed: bigint, bits = FIXED_BITS): [high: number, low: number] {
  const nearest = (value: bigint): number => (value < 0n ? -nearestDouble(-value, -bits) : nearestDouble(value, -bits));
  const high = nearest(fixed);
  return [high, nearest(fixed - toFixedPoint(high, bits))];
}

export function toFixedPoint(value: number, bits: number): bigint {
  // In two steps, since the whole may be too large for a double.
  const inDoubles = Math.min(bits, Math.max(0, 900 - Math.ceil(Math.log2(Math.abs(value)))));
  return BigInt(Math.trunc(scaleByTwoTo(value, inDoubles))) << BigInt(bits - inDoubles);
}

/** The series x + sign x^3/3 + x^5/5 + ... for x = p/q: the inverse tangent for a sign of -1, the hyperbolic for 1. */
export function inverseTangent(p: bigint, q: bigint, sign: 1n | -1n, one = FIXED_ONE): bigint {
  let sum = 0n;
  for (let power = (one * p) / q, n = 1n; power !== 0n; power = (sign * power * p * p) / (q * q), n += 2n)
    sum += power / n;
  return sum;
}

/** The terms x^n/n! of the exponential series, until they vanish. */
export function taylorTerms(x: bigint): bigint[] {
  const terms = [];
  for (let term = FIXED_ONE, n = 1n; term !== 0n; term = (term * x) / (FIXED_ONE * n++)) terms.push(term);
  return terms;
}

/** A table of pairs, each worked out when it is first read. */
export class PairTable {
  readonly #halves: Float64Array;
  readonly #compute: (index: number) => bigint;

  constructor(length: number, compute: (index: number) => bigint) {
    this.#halves = new Float64Array(2 * length).fill(NaN);
    this.#compute = compute;
  }

  high(index: number): number {
    if (Number.isNaN(this.#halves[2 * index])) this.#halves.set(toPair(this.#compute(index)), 2 * index);
    return this.#halves[2 * index] as number;
  }

  /** Only valid after `high`. */
  low(index: number): number {
    return this.#halves[2 * index + 1] as number;
  }
}
