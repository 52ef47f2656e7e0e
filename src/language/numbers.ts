// Casts and integer arithmetic, for where JavaScript's own operators would give another answer.
import { cannotDivide } from "../System/internal/numbers/integer-errors.js";
import { INT32_MAX, INT32_MIN } from "../System/internal/runtime/guards.js";
import { profile } from "../System/internal/runtime/profile.js";

const INT64_MIN = -(2n ** 63n);
const TWO_TO_THE_63 = 2 ** 63;

const lowBits = (value: number | bigint): number =>
  typeof value === "number" ? value : Number(BigInt.asIntN(32, value));

/** The cast to `sbyte`, which is C++'s `char`: drops any fraction, and keeps the low 8 bits. */
export const sbyte = (value: number | bigint): number => (lowBits(value) << 24) >> 24;

/** The cast to `byte`: drops any fraction, and keeps the low 8 bits. */
export const byte = (value: number | bigint): number => lowBits(value) & 0xff;

/** The cast to `short`: drops any fraction, and keeps the low 16 bits. */
export const short = (value: number | bigint): number => (lowBits(value) << 16) >> 16;

/** The cast to `ushort`: drops any fraction, and keeps the low 16 bits. */
export const ushort = (value: number | bigint): number => lowBits(value) & 0xffff;

/**
 * The cast of a double or a `long` to `int`. A `long` keeps its low 32 bits. A double loses its fraction; out of range
 * it saturates, or gives `Int32.MinValue` under the framework profile. To wrap a sum, write `(a + b) | 0`.
 *
 * @example
 * ```ts
 * import { int } from "tscorlib/language";
 *
 * console.log(int(-2.9), int(4294967297n)); // -2 1
 * ```
 */
export function int(value: number | bigint): number {
  if (typeof value === "bigint") return lowBits(value);
  if (value > INT32_MIN - 1 && value < INT32_MAX + 1) return value | 0;
  return !profile.castsSaturate || value < 0 ? INT32_MIN : value > 0 ? INT32_MAX : 0;
}

/** The cast of a double or a `long` to `uint`. Out of range, a double saturates, or wraps under the framework profile. */
export function uint(value: number | bigint): number {
  if (typeof value === "bigint") return lowBits(value) >>> 0;
  return (profile.castsSaturate ? Math.min(Math.max(value, 0), 0xffff_ffff) : value) >>> 0;
}

/** The cast to `long`, which is C++'s `__int64`. A bigint wraps, and a number goes by the rules of {@link int}. */
export function long(value: number | bigint): bigint {
  if (typeof value === "bigint") return BigInt.asIntN(64, value);
  if (value >= -TWO_TO_THE_63 && value < TWO_TO_THE_63) return BigInt(Math.trunc(value));
  return !profile.castsSaturate || value < 0 ? INT64_MIN : value > 0 ? ~INT64_MIN : 0n;
}

/** The cast to `ulong`. A bigint wraps, and a number goes by the rules of {@link uint}. */
export function ulong(value: number | bigint): bigint {
  if (typeof value === "bigint") return BigInt.asUintN(64, value);
  if (value > -1 && value < 2 * TWO_TO_THE_63) return BigInt(Math.trunc(value));
  if (profile.castsSaturate) return value > 0 ? BigInt.asUintN(64, -1n) : 0n;
  return BigInt.asUintN(64, long(value));
}

/** The cast to `float`: the nearest value that has 24 bits of precision. */
export function float(value: number | bigint): number {
  if (typeof value === "number") return Math.fround(value);
  // Rounding to a double first could land on a tie. One low bit stands in for all those that a double has no room for.
  const size = value < 0n ? -value : value;
  const kept = size >= 2n ** 53n && size & 0x7ffn ? (size & ~0x7ffn) | 0x800n : size;
  return Math.fround(Number(value < 0n ? -kept : kept));
}

/** The cast to `char`, which is C++'s `wchar_t`: the UTF-16 unit with the low 16 bits of the number. */
export const char = (value: number | bigint): string => String.fromCharCode(lowBits(value));

/** The number of a `char`. */
export const charCode = (unit: string): number => unit.charCodeAt(0);

/** The low 32 bits of a product, as an `int`. `*` would lose them beyond 2⁵³. */
export const mul: (left: number, right: number) => number = Math.imul;

/**
 * Integer division, which rounds toward zero. It serves `int` and `uint` alike.
 * @throws {@link DivideByZeroException} when `right` is 0.
 * @throws {@link OverflowException} for the least value divided by -1.
 *
 * @example
 * ```ts
 * import { div, rem } from "tscorlib/language";
 *
 * console.log(div(-7, 2), rem(-7, 2)); // -3 -1
 * ```
 */
export function div(left: number, right: number): number;
/** The same for `long` and `ulong`. */
export function div(left: bigint, right: bigint): bigint;
export function div(left: number | bigint, right: number | bigint): number | bigint {
  checkDivision(left, right);
  if (typeof left === "bigint") return left / (right as bigint);
  const quotient = left / (right as number);
  return left > INT32_MAX ? quotient >>> 0 : quotient | 0;
}

/**
 * The remainder of an integer division. It has the sign of `left`, and is never `-0`.
 * @throws {@link DivideByZeroException} when `right` is 0.
 * @throws {@link OverflowException} for the least value divided by -1.
 */
export function rem(left: number, right: number): number;
/** The same for `long` and `ulong`. */
export function rem(left: bigint, right: bigint): bigint;
export function rem(left: number | bigint, right: number | bigint): number | bigint {
  checkDivision(left, right);
  if (typeof left === "bigint") return left % (right as bigint);
  const remainder = left % (right as number);
  return left > 0 ? remainder : remainder | 0;
}

function checkDivision(left: number | bigint, right: number | bigint): void {
  if (typeof right === "number") {
    if (right === 0 || (right === -1 && left === INT32_MIN)) throw cannotDivide(left, right, "Int32");
  } else if (right === 0n || (right === -1n && left === INT64_MIN)) throw cannotDivide(left, right, "Int64");
}
