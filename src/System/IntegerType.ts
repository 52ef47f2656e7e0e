import type { NumberType } from "./NumberType.js";

/**
 * What Byte to UInt64 offer, with arithmetic as C++ and C# have it. The operators that wrap take any integer, as an
 * implicit conversion would. The other members throw {@link OverflowException} for a value outside the type.
 */
export interface IntegerType<T, In = T> extends NumberType<T, In> {
  /** `left + right`, wrapping on overflow. */
  op_Addition(this: void, left: In, right: In): T;
  /** `left - right`, wrapping on overflow. */
  op_Subtraction(this: void, left: In, right: In): T;
  /** `left * right`, wrapping on overflow. */
  op_Multiply(this: void, left: In, right: In): T;
  /** `-value`, wrapping on overflow. */
  op_UnaryNegation(this: void, value: In): T;

  /** `left + right`. It throws {@link OverflowException} on overflow. */
  op_CheckedAddition(this: void, left: In, right: In): T;
  /** `left - right`. It throws {@link OverflowException} on overflow. */
  op_CheckedSubtraction(this: void, left: In, right: In): T;
  /** `left * right`. It throws {@link OverflowException} on overflow. */
  op_CheckedMultiply(this: void, left: In, right: In): T;
  /** `-value`. It throws {@link OverflowException} on overflow. */
  op_CheckedUnaryNegation(this: void, value: In): T;

  /**
   * `left / right`, truncated towards zero.
   * @throws {@link DivideByZeroException} when `right` is 0.
   * @throws {@link OverflowException} for the MinValue of Int32 or Int64 divided by -1.
   */
  op_Division(this: void, left: In, right: In): T;
  /** `left % right`, with the sign of `left`. It throws where division does. */
  op_Modulus(this: void, left: In, right: In): T;

  /** `left & right`. */
  op_BitwiseAnd(this: void, left: In, right: In): T;
  /** `left | right`. */
  op_BitwiseOr(this: void, left: In, right: In): T;
  /** `left ^ right`. */
  op_ExclusiveOr(this: void, left: In, right: In): T;
  /** `~value`. */
  op_OnesComplement(this: void, value: In): T;
  /** `value << count`. The count is taken modulo 32, or 64 for the 64-bit types. */
  op_LeftShift(this: void, value: In, count: number): T;
  /** `value >> count`, which keeps the sign of a signed type. */
  op_RightShift(this: void, value: In, count: number): T;

  /** The value without its sign. It throws {@link OverflowException} for the MinValue of a signed type. */
  Abs(this: void, value: In): T;
  /** The larger of the two. */
  Max(this: void, x: In, y: In): T;
  /** The smaller of the two. */
  Min(this: void, x: In, y: In): T;
  /** The value, or the limit that it passes. It throws {@link ArgumentException} when `min` is above `max`. */
  Clamp(this: void, value: In, min: In, max: In): T;
}
