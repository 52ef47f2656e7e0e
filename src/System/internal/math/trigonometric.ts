// The circular functions, all but always correctly rounded, as those of the C library under .NET are.
import {
  FIXED_ONE,
  inverseTangent,
  PairTable,
  productError,
  sumError,
  taylorTerms,
  toFixedPoint,
  toPair,
} from "./extended.js";

/** Table entries for a whole turn. */
const TURN = 256;
const QUARTER = TURN / 4;

// The angle between two entries, pi/128, in three parts. The first two have 33 bits, so their multiples are exact.
const STEP_HIGH = 1.5707963267341256 / QUARTER;
const STEP_MIDDLE = 6.077100506303966e-11 / QUARTER;
const STEP_LOW = 2.0222662487959506e-21 / QUARTER;
const LARGEST_QUICK_ANGLE = 25_000;

/** Enough bits of pi to reduce the largest double. */
const PI_BITS = 1280;
let longPi: bigint | undefined;

/** Below this, a sine or a tangent is its argument, to the last bit. */
const TINY = 2 ** -27;

/** By Machin's formula. */
function fixedPi(one: bigint): bigint {
  return 16n * inverseTangent(1n, 5n, -1n, one) - 4n * inverseTangent(1n, 239n, -1n, one);
}

const sines = /* @__PURE__ */ new PairTable(TURN, (step) => {
  const sign = step < TURN / 2 ? 1n : -1n;
  if (step % QUARTER === 0) return step % (TURN / 2) === 0 ? 0n : sign * FIXED_ONE;
  const terms = taylorTerms((fixedPi(FIXED_ONE) * BigInt(step % (TURN / 2))) / BigInt(TURN / 2));
  return sign * terms.reduce((sum, term, n) => (n % 2 === 0 ? sum : n % 4 === 1 ? sum + term : sum - term), 0n);
});

/** The latest angle, as a table entry and the pair that is left over, and the low half of the latest `sinePair`. */
const latest = { step: 0, rest: 0.5, restLow: 0.5, low: 0.5 };

function reduce(angle: number): void {
  if (Math.abs(angle) > LARGEST_QUICK_ANGLE) {
    reduceInBigInt(angle);
    return;
  }
  const steps = Math.floor(angle * (TURN / 2 / Math.PI) + 0.5);
  const coarse = angle - steps * STEP_HIGH;
  const fine = coarse - steps * STEP_MIDDLE;
  const low = sumError(coarse, -steps * STEP_MIDDLE, fine) - steps * STEP_LOW;
  latest.step = steps & (TURN - 1);
  latest.rest = fine + low;
  latest.restLow = sumError(fine, low, latest.rest);
}

function reduceInBigInt(angle: number): void {
  const step = (longPi ??= fixedPi(1n << BigInt(PI_BITS))) / BigInt(TURN / 2);
  const fixed = toFixedPoint(angle, PI_BITS);
  const steps = (fixed + (angle < 0 ? -step : step) / 2n) / step;
  latest.step = Number(steps & BigInt(TURN - 1));
  [latest.rest, latest.restLow] = toPair((fixed - steps * step) >> BigInt(PI_BITS - 192), 192);
}

/** The sine of the latest angle, plus `shift` table entries: sin(a + r) = sin a cos r + cos a sin r. */
function sinePair(shift: number): number {
  const { rest: r, restLow } = latest;
  const sineAt = (latest.step + shift) & (TURN - 1);
  const cosineAt = (sineAt + QUARTER) & (TURN - 1);
  const sine = sines.high(sineAt);
  const cosine = sines.high(cosineAt);
  const square = r * r;
  const cosineTail = square * (-1 / 2 + square * (1 / 24 - square * (1 / 720 - square / 40_320))) - r * restLow;
  const sineTail = r * square * (-1 / 6 + square * (1 / 120 - square / 5040)) + restLow;

  const slope = cosine * r;
  const high = sine + slope;
  const errors = sumError(sine, slope, high) + productError(cosine, r, slope);
  const low = errors + sines.low(sineAt) + sines.low(cosineAt) * r + cosine * sineTail + sine * cosineTail;
  const result = high + low;
  latest.low = high - result + low;
  return result;
}

const isOrdinary = (x: number): boolean => Math.abs(x) > TINY && Math.abs(x) < Infinity;

export function sin(x: number): number {
  if (!isOrdinary(x)) return Math.sin(x);
  reduce(x);
  return sinePair(0);
}

export function cos(x: number): number {
  if (!isOrdinary(x)) return Math.cos(x);
  reduce(x);
  return sinePair(QUARTER);
}

export function tan(x: number): number {
  if (!isOrdinary(x)) return Math.tan(x);
  reduce(x);
  const sine = sinePair(0);
  const sineLow = latest.low;
  const cosine = sinePair(QUARTER);
  const ratio = sine / cosine;
  const back = ratio * cosine;
  return ratio + (sine - back - productError(ratio, cosine, back) + sineLow - ratio * latest.low) / cosine;
}

// Each inverse takes JavaScript's answer, which is within a bit, and corrects it by one step of Newton's method.

export function asin(x: number): number {
  const angle = Math.asin(x);
  if (!(Math.abs(x) > TINY && Math.abs(x) < 1)) return angle;
  reduce(angle);
  return angle + (x - sinePair(0) - latest.low) / Math.sqrt((1 - x) * (1 + x));
}

export function acos(x: number): number {
  const angle = Math.acos(x);
  if (!(Math.abs(x) < 1)) return angle;
  if (x < 0.5) {
    reduce(angle);
    return angle - (x - sinePair(QUARTER) - latest.low) / Math.sqrt((1 - x) * (1 + x));
  }
  // The cosine is too flat near zero to tell small angles apart, but the sine of half the angle is not.
  const square = (1 - x) / 2;
  const sine = Math.sqrt(square);
  const sineLow = (square - sine * sine - productError(sine, sine, sine * sine)) / (2 * sine);
  reduce(angle / 2);
  return angle + (2 * (sine - sinePair(0) - latest.low + sineLow)) / Math.sqrt(1 - square);
}

export function atan(x: number): number {
  return atan2(x, 1);
}

export function atan2(y: number, x: number): number {
  const angle = Math.atan2(y, x);
  const size = Math.max(Math.abs(x), Math.abs(y));
  if (!(Math.abs(angle) > 1e-100 && size > 0 && size < Infinity)) return angle;
  if (size > 1e100 || size < 1e-100)
    return size > 1 ? atan2(y * 2 ** -500, x * 2 ** -500) : atan2(y * 2 ** 500, x * 2 ** 500);
  reduce(angle);
  const sine = sinePair(0);
  const sineLow = latest.low;
  const cosine = sinePair(QUARTER);
  const [rise, run] = [y * cosine, x * sine];
  const miss = rise - run + (productError(y, cosine, rise) - productError(x, sine, run) + y * latest.low - x * sineLow);
  return angle + miss / (x * cosine + y * sine);
}
