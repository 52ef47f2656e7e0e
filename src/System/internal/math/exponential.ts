// Powers and logarithms, all but always correctly rounded, as those of the C library under .NET are. JavaScript's own
// are often a bit off: its 10 ** -4 is not 0.0001.
import {
  FIXED_BITS,
  inverseTangent,
  PairTable,
  productError,
  sumError,
  taylorTerms,
  toFixedPoint,
} from "./extended.js";
import { binaryExponent, nearestDouble, scaleByTwoTo } from "./float-bits.js";

/** Table entries for each unit of the argument of `log`, and for each doubling of the result of `exp`. */
const STEPS = 128;

// Each high part ends in zeros, so that its product with an exponent is exact.
const [LN2_HIGH, LN2_LOW] = [0.6931471803691238, 1.9082149292705877e-10];
const [LOG10_2_HIGH, LOG10_2_LOW] = [0.30102999566361177, 3.694239077158931e-13];
const LOG2E_LOW = 2.0355273740931033e-17;

const fixedLog = (p: number, q: number): bigint => 2n * inverseTangent(BigInt(p - q), BigInt(p + q), 1n);

const logarithms = /* @__PURE__ */ new PairTable(2 * STEPS, (step) => fixedLog(step, STEPS));
const powersOfTwo = /* @__PURE__ */ new PairTable(STEPS, (step) =>
  taylorTerms((fixedLog(2, 1) * BigInt(step)) / BigInt(STEPS)).reduce((sum, term) => sum + term),
);

/** Receives the low half of the latest `logPair`. Returning both would allocate. */
const latest = { low: 0.5 };

const isPositiveFinite = (x: number): boolean => x > 0 && x < Infinity;

/** With x = 2^k c (1 + r) for a table entry c, the logarithm is k log 2 + log c + a short series in r. */
function logPair(x: number): number {
  let k = binaryExponent(x);
  let fraction = scaleByTwoTo(x, -k);
  if (fraction > 1.5) [fraction, k] = [fraction / 2, k + 1];
  const step = Math.floor(fraction * STEPS + 0.5);
  const c = step / STEPS;
  const r = (fraction - c) / c;
  const rLow = (fraction - c - r * c - productError(r, c, r * c)) / c;
  const square = r * r;
  const tail = r * square * (1 / 3 - r / 4 + square * (1 / 5 - r / 6 + square * (1 / 7 - r / 8 + square / 9)));

  const fromTable = logarithms.high(step);
  const coarse = k * LN2_HIGH + fromTable;
  const series = r - square / 2;
  const high = coarse + series;
  const errors =
    sumError(k * LN2_HIGH, fromTable, coarse) + sumError(r, -square / 2, series) + sumError(coarse, series, high);
  const low = errors + logarithms.low(step) + rLow * (1 - r) - productError(r, r, square) / 2 + k * LN2_LOW + tail;
  const result = high + low;
  latest.low = high - result + low;
  return result;
}

/** With x = (n / STEPS) log 2 + r, the power is a table entry, scaled, times a short series in r. */
function expOfPair(x: number, xLow: number): number {
  if (!(Math.abs(x) < 750)) return Math.exp(x);
  const n = Math.floor(x * (STEPS * Math.LOG2E) + 0.5);
  const r = x - n * (LN2_HIGH / STEPS) + (xLow - n * (LN2_LOW / STEPS));
  const rest = r * r * (1 / 2 + r / 6 + r * r * (1 / 24 + r / 120 + (r * r) / 720));
  const step = n & (STEPS - 1);
  const high = powersOfTwo.high(step);
  const low = high * r + (high * rest + powersOfTwo.low(step));
  const exponent = (n - step) / STEPS;
  if (exponent > -1022) return scaleByTwoTo(high + low, exponent);
  // A subnormal result has fewer bits, so adding first would round twice.
  return nearestDouble(toFixedPoint(high, FIXED_BITS) + toFixedPoint(low, FIXED_BITS), exponent - FIXED_BITS);
}

export function exp(x: number): number {
  return expOfPair(x, 0);
}

export function log(x: number): number {
  return isPositiveFinite(x) ? logPair(x) : Math.log(x);
}

export function logInBase(x: number, base: number): number {
  const hasNoAnswer = base === 1 || (x !== 1 && (base === 0 || base === Infinity));
  return hasNoAnswer ? NaN : log(x) / log(base);
}

export function log2(x: number): number {
  if (!isPositiveFinite(x)) return Math.log2(x);
  const natural = logPair(x);
  const high = natural * Math.LOG2E;
  return high + (productError(natural, Math.LOG2E, high) + natural * LOG2E_LOW + latest.low * Math.LOG2E);
}

/** The C library does not round this one correctly, so it takes the same steps: exponent and fraction apart. */
export function log10(x: number): number {
  if (!isPositiveFinite(x)) return Math.log10(x);
  const exponent = binaryExponent(x) + (x < 1 ? 1 : 0);
  return exponent * LOG10_2_LOW + Math.LOG10E * logPair(scaleByTwoTo(x, -exponent)) + exponent * LOG10_2_HIGH;
}

export function pow(x: number, y: number): number {
  if (y === 2) return x * x;
  const size = Math.abs(x);
  if (x === 1 || (size === 1 && Math.abs(y) === Infinity)) return 1;
  if (!isPositiveFinite(size) || !(Math.abs(y) < 1e20) || (x < 0 && !Number.isInteger(y))) return x ** y;

  const logarithm = logPair(size);
  const exponent = y * logarithm;
  const power = expOfPair(exponent, productError(y, logarithm, exponent) + y * latest.low);
  return x < 0 && y % 2 !== 0 ? -power : power;
}

// The C library builds these on `exp` and `log`, except near zero, where JavaScript's own agree with it.

export function cosh(x: number): number {
  const size = Math.abs(x);
  if (!(size >= Math.LN2 / 2 && size < 709.78)) return Math.cosh(x);
  const power = exp(size);
  return power / 2 + 0.5 / power;
}

export function sinh(x: number): number {
  return Math.abs(x) >= 22 && Math.abs(x) < 709.78 ? (Math.sign(x) * exp(Math.abs(x))) / 2 : Math.sinh(x);
}

export function asinh(x: number): number {
  const size = Math.abs(x);
  if (!(size > 2)) return Math.asinh(x);
  return Math.sign(x) * (size > 2 ** 28 ? log(size) + Math.LN2 : log(2 * size + 1 / (Math.sqrt(x * x + 1) + size)));
}

export function acosh(x: number): number {
  if (!(x > 2)) return Math.acosh(x);
  return x >= 2 ** 28 ? log(x) + Math.LN2 : log(2 * x - 1 / (x + Math.sqrt(x * x - 1)));
}
