import { hasMethodGroups } from "./internal/runtime/method-groups.js";
import type { Ref } from "../language/ref.js";
import { ArgumentException } from "./ArgumentException.js";
import { ArithmeticException } from "./ArithmeticException.js";
import { Decimal } from "./Decimal.js";
import { Int32 } from "./Int32.js";
import { Int64 } from "./Int64.js";
import { acosh, asinh, cosh, exp, log, log10, log2, logInBase, pow, sinh } from "./internal/math/exponential.js";
import { binaryExponent, copySign, fusedMultiplyAdd, nextUp, scaleByTwoTo } from "./internal/math/float-bits.js";
import { nearestRemainder, roundDouble } from "./internal/math/rounding.js";
import { acos, asin, atan, atan2, cos, sin, tan } from "./internal/math/trigonometric.js";
import { MidpointRounding } from "./MidpointRounding.js";
import { checkNumber, checkRange, checkRef, INT32_MAX, INT32_MIN } from "./internal/runtime/guards.js";
import { isInt32 } from "./internal/runtime/primitive.js";
import { fullName, primitive } from "./internal/runtime/symbols.js";
import { UInt64 } from "./UInt64.js";

type Numeric = number | bigint | Decimal;

const native = globalThis.Math;

/**
 * Rounding, powers and trigonometry, by .NET's rules. Importing it hides JavaScript's `Math`, which is still there as
 * `globalThis.Math`. Angles are in radians.
 *
 * @example
 * ```ts
 * import { Console, Math, MidpointRounding } from "tscorlib/System";
 *
 * Console.WriteLine(Math.Round(2.5)); // 2
 * Console.WriteLine(Math.Round(2.5, MidpointRounding.AwayFromZero)); // 3
 * Console.WriteLine(Math.Round(Math.PI, 3)); // 3.142
 * ```
 */
export abstract class Math {
  static [fullName] = "System.Math";

  static {
    // Not Max or Pow, for which C# does pass the index.
    hasMethodGroups([this.Round, this.Log]);
  }

  /** The base of the natural logarithm. */
  static readonly E: number = native.E;
  /** Half a turn. */
  static readonly PI: number = native.PI;
  /** A whole turn. */
  static readonly Tau: number = 2 * native.PI;

  /** A Decimal without its sign. */
  static Abs(this: void, value: Decimal): Decimal;
  /**
   * A 64-bit integer without its sign.
   * @throws {@link OverflowException} for `Int64.MinValue`.
   */
  static Abs(this: void, value: bigint): bigint;
  /**
   * A number without its sign.
   * @throws {@link OverflowException} for -2147483648, which counts as an Int32.
   */
  static Abs(this: void, value: number): number;
  static Abs(value: Numeric): Numeric {
    if (typeof value === "bigint") return longType(value).Abs(value);
    if (value instanceof Decimal) return Decimal.Abs(value);
    return value === INT32_MIN ? Int32.Abs(value) : native.abs(real(value, "value"));
  }

  /**
   * -1, 0 or 1.
   * @throws {@link ArithmeticException} for NaN.
   */
  static Sign(this: void, value: number | bigint | Decimal): number {
    if (value instanceof Decimal) return Decimal.Sign(value);
    if (typeof value !== "bigint" && Number.isNaN(real(value, "value")))
      throw new ArithmeticException("Cannot take the sign of NaN.");
    return value < 0 ? -1 : value > 0 ? 1 : 0;
  }

  /** The size of `x` with the sign of `y`. */
  static CopySign(this: void, x: number, y: number): number {
    return copySign(real(x, "x"), real(y, "y"));
  }

  /** The larger of two numbers. NaN if either is NaN. */
  static Max(this: void, val1: number, val2: number): number;
  /** The larger of two 64-bit integers. */
  static Max(this: void, val1: bigint | number, val2: bigint | number): bigint;
  /** The larger of two Decimals. */
  static Max(this: void, val1: Decimal | number | bigint, val2: Decimal | number | bigint): Decimal;
  static Max(val1: Numeric, val2: Numeric): Numeric {
    if (typeof val1 === "number" && typeof val2 === "number") return native.max(val1, val2);
    if (val1 instanceof Decimal || val2 instanceof Decimal) return Decimal.Max(val1, val2);
    return longType(val1, val2).Max(val1, val2);
  }

  /** The smaller of two numbers. NaN if either is NaN. */
  static Min(this: void, val1: number, val2: number): number;
  /** The smaller of two 64-bit integers. */
  static Min(this: void, val1: bigint | number, val2: bigint | number): bigint;
  /** The smaller of two Decimals. */
  static Min(this: void, val1: Decimal | number | bigint, val2: Decimal | number | bigint): Decimal;
  static Min(val1: Numeric, val2: Numeric): Numeric {
    if (typeof val1 === "number" && typeof val2 === "number") return native.min(val1, val2);
    if (val1 instanceof Decimal || val2 instanceof Decimal) return Decimal.Min(val1, val2);
    return longType(val1, val2).Min(val1, val2);
  }

  /** The one that is further from zero. Of two as far, the positive one. */
  static MaxMagnitude(this: void, x: number, y: number): number {
    const [a, b] = [real(x, "x"), real(y, "y")];
    const excess = native.abs(a) - native.abs(b);
    return excess > 0 ? a : excess < 0 ? b : native.max(a, b);
  }

  /** The one that is nearer to zero. Of two as near, the negative one. */
  static MinMagnitude(this: void, x: number, y: number): number {
    const [a, b] = [real(x, "x"), real(y, "y")];
    const excess = native.abs(a) - native.abs(b);
    return excess < 0 ? a : excess > 0 ? b : native.min(a, b);
  }

  /**
   * The number, or the limit that it lies beyond.
   * @throws {@link ArgumentException} when `min` is above `max`.
   */
  static Clamp(this: void, value: number, min: number, max: number): number;
  /** The 64-bit integer, or the limit that it lies beyond. */
  static Clamp(this: void, value: bigint | number, min: bigint | number, max: bigint | number): bigint;
  /** The Decimal, or the limit that it lies beyond. */
  static Clamp(
    this: void,
    value: Decimal | number | bigint,
    min: Decimal | number | bigint,
    max: Decimal | number | bigint,
  ): Decimal;
  static Clamp(value: Numeric, min: Numeric, max: Numeric): Numeric {
    if (value instanceof Decimal || min instanceof Decimal || max instanceof Decimal)
      return Decimal.Clamp(value, min, max);
    if (typeof value !== "number" || typeof min !== "number" || typeof max !== "number")
      return longType(value, max).Clamp(value, min, max);
    if (min > max) throw new ArgumentException(`Cannot clamp: min is ${min}, which is above max, ${max}.`);
    return value < min ? min : value > max ? max : value;
  }

  /** Rounds a Decimal to a whole number in the given mode. */
  static Round(this: void, d: Decimal, mode: MidpointRounding): Decimal;
  /** Rounds a Decimal to 0 to 28 decimals, with ties to even unless a mode is given. */
  static Round(this: void, d: Decimal, decimals?: number, mode?: MidpointRounding): Decimal;
  /** Rounds to a whole number in the given mode. */
  static Round(this: void, value: number, mode: MidpointRounding): number;
  /**
   * Rounds to so many decimals, with ties to even unless a mode is given.
   * @throws {@link ArgumentOutOfRangeException} unless `digits` is from 0 to 15.
   */
  static Round(this: void, value: number, digits: number, mode?: MidpointRounding): number;
  /** Rounds to a whole number, with ties to even. */
  static Round(this: void, a: number): number;
  static Round(
    value: number | Decimal,
    digits: number | MidpointRounding = 0,
    mode = MidpointRounding.ToEven,
  ): number | Decimal {
    if (digits instanceof MidpointRounding) [digits, mode] = [0, digits];
    // As a callback of `map`, it is given an index and an array too.
    else if (Array.isArray(mode) || ArrayBuffer.isView(mode)) [digits, mode] = [0, MidpointRounding.ToEven];
    return value instanceof Decimal
      ? Decimal.Round(value, digits, mode)
      : roundDouble(real(value, "value"), digits, mode);
  }

  /** The largest whole Decimal that is not above `d`. */
  static Floor(this: void, d: Decimal): Decimal;
  /** The largest whole number that is not above `d`. */
  static Floor(this: void, d: number): number;
  static Floor(d: number | Decimal): number | Decimal {
    return d instanceof Decimal ? Decimal.Floor(d) : native.floor(real(d, "d"));
  }

  /** The smallest whole Decimal that is not below `d`. */
  static Ceiling(this: void, d: Decimal): Decimal;
  /** The smallest whole number that is not below `d`. */
  static Ceiling(this: void, d: number): number;
  static Ceiling(d: number | Decimal): number | Decimal {
    return d instanceof Decimal ? Decimal.Ceiling(d) : native.ceil(real(d, "d"));
  }

  /** The nearest whole Decimal towards zero. */
  static Truncate(this: void, d: Decimal): Decimal;
  /** The nearest whole number towards zero. */
  static Truncate(this: void, d: number): number;
  static Truncate(d: number | Decimal): number | Decimal {
    return d instanceof Decimal ? Decimal.Truncate(d) : native.trunc(real(d, "d"));
  }

  /** `x` less the nearest multiple of `y`. Of two as near, it takes the even multiple. */
  static IEEERemainder(this: void, x: number, y: number): number {
    return nearestRemainder(real(x, "x"), real(y, "y"));
  }

  /**
   * Divides two integers, rounding towards zero, and sets `result` to the remainder.
   * @throws {@link DivideByZeroException} when `b` is zero.
   */
  static DivRem(this: void, a: number, b: number, result: Ref<number>): number;
  /** Divides two 64-bit integers, rounding towards zero, and sets `result` to the remainder. */
  static DivRem(this: void, a: bigint | number, b: bigint | number, result: Ref<bigint>): bigint;
  /** The quotient and the remainder of two integers. */
  static DivRem(this: void, left: number, right: number): [Quotient: number, Remainder: number];
  /** The quotient and the remainder of two 64-bit integers. */
  static DivRem(this: void, left: bigint | number, right: bigint | number): [Quotient: bigint, Remainder: bigint];
  static DivRem(a: bigint | number, b: bigint | number, result?: Ref<unknown>): unknown {
    const pair = divideIntegers(a, b);
    if (result === undefined) return pair;
    checkRef(result, "result");
    result.value = pair[1];
    return pair[0];
  }

  /** The whole product of two integers. */
  static BigMul(this: void, a: bigint | number, b: bigint | number): bigint;
  /** The high 64 bits of the product of two 64-bit integers. It sets `low` to the rest, signed unless a factor is a UInt64. */
  static BigMul(this: void, a: bigint | number, b: bigint | number, low: Ref<bigint>): bigint;
  static BigMul(a: bigint | number, b: bigint | number, low?: Ref<bigint>): bigint {
    const type = longType(a, b);
    const product = type[primitive].accept(a, "a") * type[primitive].accept(b, "b");
    if (low === undefined) return product;
    checkRef(low, "low");
    low.value = type.CreateTruncating(product);
    return product >> 64n;
  }

  /** `x * y + z`, rounded only once. */
  static FusedMultiplyAdd(this: void, x: number, y: number, z: number): number {
    return fusedMultiplyAdd(real(x, "x"), real(y, "y"), real(z, "z"));
  }

  /** The next double above `x`. */
  static BitIncrement(this: void, x: number): number {
    return nextUp(real(x, "x"));
  }

  /** The next double below `x`. */
  static BitDecrement(this: void, x: number): number {
    return -nextUp(-real(x, "x"));
  }

  /** The logarithm to base 2, rounded down. `Int32.MinValue` for zero, and `Int32.MaxValue` for infinity and NaN. */
  static ILogB(this: void, x: number): number {
    const value = real(x, "x");
    return value === 0 ? INT32_MIN : Number.isFinite(value) ? binaryExponent(value) : INT32_MAX;
  }

  /** `x` times 2 to the power of the integer `n`. */
  static ScaleB(this: void, x: number, n: number): number {
    checkRange(n, INT32_MIN, INT32_MAX, "n");
    return scaleByTwoTo(real(x, "x"), n);
  }

  /** The square root. */
  static Sqrt(this: void, d: number): number {
    return native.sqrt(real(d, "d"));
  }

  /** The cube root. */
  static Cbrt(this: void, d: number): number {
    return native.cbrt(real(d, "d"));
  }

  /** `x` to the power `y`. Unlike JavaScript's, it gives 1 for any power of 1, and for -1 to an infinite one. */
  static Pow(this: void, x: number, y: number): number {
    return pow(real(x, "x"), real(y, "y"));
  }

  /** `E` to the power `d`. */
  static Exp(this: void, d: number): number {
    return exp(real(d, "d"));
  }

  /** The logarithm to the given base. */
  static Log(this: void, a: number, newBase: number): number;
  /** The natural logarithm. */
  static Log(this: void, d: number): number;
  static Log(a: number, newBase: number | null = null, mapped?: unknown): number {
    // As a callback of `map`, it is given an index and an array too. The index is no base.
    if (newBase === null || mapped !== undefined) return log(real(a, "d"));
    return logInBase(real(a, "a"), real(newBase, "newBase"));
  }

  /** The logarithm to base 10. */
  static Log10(this: void, d: number): number {
    return log10(real(d, "d"));
  }

  /** The logarithm to base 2. */
  static Log2(this: void, x: number): number {
    return log2(real(x, "x"));
  }

  /** The sine. */
  static Sin(this: void, a: number): number {
    return sin(real(a, "a"));
  }

  /** The cosine. */
  static Cos(this: void, d: number): number {
    return cos(real(d, "d"));
  }

  /** The tangent. */
  static Tan(this: void, a: number): number {
    return tan(real(a, "a"));
  }

  /** The sine and the cosine. */
  static SinCos(this: void, x: number): [Sin: number, Cos: number] {
    return [Math.Sin(x), Math.Cos(x)];
  }

  /** The angle with this sine, from -PI/2 to PI/2. */
  static Asin(this: void, d: number): number {
    return asin(real(d, "d"));
  }

  /** The angle with this cosine, from 0 to PI. */
  static Acos(this: void, d: number): number {
    return acos(real(d, "d"));
  }

  /** The angle with this tangent, from -PI/2 to PI/2. */
  static Atan(this: void, d: number): number {
    return atan(real(d, "d"));
  }

  /** The angle of the point (`x`, `y`), from -PI to PI. */
  static Atan2(this: void, y: number, x: number): number {
    return atan2(real(y, "y"), real(x, "x"));
  }

  /** The hyperbolic sine. */
  static Sinh(this: void, value: number): number {
    return sinh(real(value, "value"));
  }

  /** The hyperbolic cosine. */
  static Cosh(this: void, value: number): number {
    return cosh(real(value, "value"));
  }

  /** The hyperbolic tangent. */
  static Tanh(this: void, value: number): number {
    return native.tanh(real(value, "value"));
  }

  /** The inverse of `Sinh`. */
  static Asinh(this: void, d: number): number {
    return asinh(real(d, "d"));
  }

  /** The inverse of `Cosh`. */
  static Acosh(this: void, d: number): number {
    return acosh(real(d, "d"));
  }

  /** The inverse of `Tanh`. */
  static Atanh(this: void, d: number): number {
    return native.atanh(real(d, "d"));
  }
}

/** Applies C#'s implicit conversion from a 64-bit integer. */
function real(value: unknown, name: string): number {
  if (typeof value === "bigint") return Number(value);
  checkNumber(value, name);
  return value;
}

/** Int64, unless an operand only fits a UInt64. */
function longType(a: bigint | number, b = a): typeof Int64 | typeof UInt64 {
  return a > Int64.MaxValue || b > Int64.MaxValue ? UInt64 : Int64;
}

function divideIntegers(a: bigint | number, b: bigint | number): [number, number] | [bigint, bigint] {
  const areNumbers = typeof a === "number" && typeof b === "number";
  if (areNumbers && isInt32(a) && isInt32(b)) return [Int32.op_Division(a, b), Int32.op_Modulus(a, b)];
  const type = longType(a, b);
  const [quotient, remainder] = [type.op_Division(a, b), type.op_Modulus(a, b)];
  return areNumbers ? [Number(quotient), Number(remainder)] : [quotient, remainder];
}
