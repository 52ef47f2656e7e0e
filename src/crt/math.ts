// <math.h>. The functions that round are those of System.Math, which agree with C's.
import type { Ref } from "../language/ref.js";
import * as exponential from "../System/internal/math/exponential.js";
import { binaryExponent, copySign, scaleByTwoTo } from "../System/internal/math/float-bits.js";
import { roundToEven } from "../System/internal/math/rounding.js";
import * as trigonometric from "../System/internal/math/trigonometric.js";

type Unary = (x: number) => number;
type Binary = (x: number, y: number) => number;

/** The sine of an angle in radians. */
export const sin: Unary = trigonometric.sin;
/** The cosine of an angle in radians. */
export const cos: Unary = trigonometric.cos;
/** The tangent of an angle in radians. */
export const tan: Unary = trigonometric.tan;
/** The angle with this sine. */
export const asin: Unary = trigonometric.asin;
/** The angle with this cosine. */
export const acos: Unary = trigonometric.acos;
/** The angle with this tangent. */
export const atan: Unary = trigonometric.atan;
/** The angle of a point, given its y and then its x. */
export const atan2: Binary = trigonometric.atan2;
/** The hyperbolic sine. */
export const sinh: Unary = exponential.sinh;
/** The hyperbolic cosine. */
export const cosh: Unary = exponential.cosh;
/** The hyperbolic tangent. */
export const tanh: Unary = Math.tanh;
/** The inverse of `sinh`. */
export const asinh: Unary = exponential.asinh;
/** The inverse of `cosh`. */
export const acosh: Unary = exponential.acosh;
/** The inverse of `tanh`. */
export const atanh: Unary = Math.atanh;
/** e to a power. */
export const exp: Unary = exponential.exp;
/** The natural logarithm. */
export const log: Unary = exponential.log;
/** The logarithm in base 2. */
export const log2: Unary = exponential.log2;
/** The logarithm in base 10. */
export const log10: Unary = exponential.log10;
/** x to the power y. */
export const pow: Binary = exponential.pow;
/** The square root. */
export const sqrt: Unary = Math.sqrt;
/** The cube root. */
export const cbrt: Unary = Math.cbrt;
/** The length of the vector (x, y). */
export const hypot: Binary = Math.hypot;
/** Rounds down. */
export const floor: Unary = Math.floor;
/** Rounds up. */
export const ceil: Unary = Math.ceil;
/** Rounds towards zero. */
export const trunc: Unary = Math.trunc;
/** Rounds to the nearest, and a half away from zero. */
export const round: Unary = (x) => copySign(Math.round(Math.abs(x)), x);
/** Rounds to the nearest, and a half to even. */
export const rint: Unary = roundToEven;
/** The absolute value. */
export const fabs: Unary = Math.abs;
/** The remainder, with the sign of x. */
export const fmod: Binary = (x, y) => x % y;
/** The smaller. It ignores a NaN. */
export const fmin: Binary = (x, y) => (x < y || Number.isNaN(y) ? x : y);
/** The larger. It ignores a NaN. */
export const fmax: Binary = (x, y) => (x > y || Number.isNaN(y) ? x : y);
/** The size of x with the sign of y. */
export const copysign: Binary = copySign;
/** x times 2 to the power y. */
export const ldexp: Binary = scaleByTwoTo;

/** Splits a number into a fraction from 0.5 up to 1, which it returns, and a power of two. */
export function frexp(x: number, exponent: Ref<number>): number {
  exponent.value = x === 0 || !Number.isFinite(x) ? 0 : binaryExponent(x) + 1;
  return scaleByTwoTo(x, -exponent.value);
}

/** Splits a number into its fraction, which it returns, and its whole part. */
export function modf(x: number, whole: Ref<number>): number {
  whole.value = Math.trunc(x);
  return copySign(Math.abs(x) === Infinity ? 0 : x - whole.value, x);
}

/** Whether it is not a number. */
export const isnan = (x: number): boolean => Number.isNaN(x);
/** Whether it is infinite. */
export const isinf = (x: number): boolean => Math.abs(x) === Infinity;
/** Whether it is neither infinite nor NaN. */
export const isfinite = (x: number): boolean => Number.isFinite(x);
