import type { NumberType } from "./NumberType.js";

/** What Single and Double offer. Single's members first round their argument to a `float`. */
export interface FloatType extends NumberType<number> {
  /** The smallest value above zero. This is not JavaScript's `Number.EPSILON`. */
  readonly Epsilon: number;
  /** Not a number. */
  readonly NaN: number;
  /** Positive infinity. */
  readonly PositiveInfinity: number;
  /** Negative infinity. */
  readonly NegativeInfinity: number;
  /** Zero with its sign bit set. */
  readonly NegativeZero: number;

  /** Whether the value is NaN. */
  IsNaN(this: void, value: number): boolean;
  /** Whether the value is neither infinite nor NaN. */
  IsFinite(this: void, value: number): boolean;
  /** Whether the value is infinite, with either sign. */
  IsInfinity(this: void, value: number): boolean;
  /** Whether the value is positive infinity. */
  IsPositiveInfinity(this: void, value: number): boolean;
  /** Whether the value is negative infinity. */
  IsNegativeInfinity(this: void, value: number): boolean;
  /** Whether the sign bit is set, as it is in negative zero and in .NET's NaN. */
  IsNegative(this: void, value: number): boolean;
  /** Whether the value is a whole number. */
  IsInteger(this: void, value: number): boolean;
  /** Whether the value is finite, not zero, and large enough to have full precision. */
  IsNormal(this: void, value: number): boolean;
  /** Whether the value is not zero, but too small to have full precision. */
  IsSubnormal(this: void, value: number): boolean;
}
