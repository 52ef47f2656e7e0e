import type { Ref } from "../language/ref.js";
import type { Decimal } from "./Decimal.js";
import type { NumberStyles } from "./Globalization/NumberStyles.js";
import type { IFormatProvider } from "./IFormatProvider.js";
import type { Boxed } from "./internal/runtime/boxed.js";
import type { TypeCode } from "./TypeCode.js";

/**
 * What every built-in number type offers. Instance members are statics that take the value first. `T` is what they
 * return, and `In` what they take: the 64-bit types take a safe-integer `number` too. None of them uses `this`, so
 * they can be passed as they are: `Array.ConvertAll(texts, Int32.Parse)`.
 */
export interface NumberType<T, In = T> {
  /** The largest finite value. */
  readonly MaxValue: T;
  /** The smallest finite value. */
  readonly MinValue: T;

  /**
   * Reads a number in the type's default styles, by the provider's culture or the current one.
   * @throws {@link FormatException} when the text is not a number.
   * @throws {@link OverflowException} when the number does not fit.
   * @throws {@link ArgumentNullException} for null, as `Console.ReadLine()` returns at the end of input.
   */
  Parse(this: void, s: string | null, provider?: IFormatProvider | null): T;
  /** Reads a number in the given styles. */
  Parse(this: void, s: string | null, style: NumberStyles, provider?: IFormatProvider | null): T;
  /** Reads a number in the type's default styles, by the current culture. */
  Parse(this: void, s: string | null): T;

  /** Like `Parse`, but returns false for bad text, and then sets `result` to 0. */
  TryParse(this: void, s: string | null | undefined, result: Ref<T>): boolean;
  /** Like `Parse` by a culture, but returns false for bad text, and then sets `result` to 0. */
  TryParse(this: void, s: string | null | undefined, provider: IFormatProvider | null, result: Ref<T>): boolean;
  /** Like `Parse` in the given styles, but returns false for bad text, and then sets `result` to 0. */
  TryParse(
    this: void,
    s: string | null | undefined,
    style: NumberStyles,
    provider: IFormatProvider | null,
    result: Ref<T>,
  ): boolean;

  /** The value in the general format, by the provider's culture. */
  ToString(this: void, value: In, provider: IFormatProvider | null): string;
  /**
   * The value in a standard format, such as `N2`, or a custom one, such as `#,##0.00`.
   * @throws {@link FormatException} when the format is unknown, or asks for more than 9,999,999 digits.
   */
  ToString(this: void, value: In, format?: string | null, provider?: IFormatProvider | null): string;

  /**
   * Negative when `value` is below `other`, zero when they are equal, positive when it is above. Null and NaN come first.
   * @throws {@link ArgumentException} when `other` is a box of another type.
   */
  CompareTo(this: void, value: In, other: In | Boxed | null): number;

  /** Whether `other` is the same number, bare or boxed as this type. NaN equals NaN. */
  Equals(this: void, value: In, other: unknown): boolean;

  /** The code of this type. */
  GetTypeCode(this: void, value: In): TypeCode;

  /** The hash code that .NET gives the value. */
  GetHashCode(this: void, value: In): number;

  /** The cast from a Decimal. An integer type drops the fraction, and throws when the rest does not fit. */
  CreateChecked(this: void, value: Decimal): T;
  /**
   * Converts from another number type, as a cast in a `checked` block does.
   * @throws {@link OverflowException} when the whole part does not fit an integer type.
   */
  CreateChecked(this: void, value: number | bigint | Boxed): T;

  /** Converts from a Decimal. An integer type drops the fraction, and gives its nearest limit when the rest does not fit. */
  CreateSaturating(this: void, value: Decimal): T;
  /** Converts from another number type. An integer type gives its nearest limit when the value does not fit. */
  CreateSaturating(this: void, value: number | bigint | Boxed): T;

  /** Converts from a Decimal, as `CreateSaturating` does. */
  CreateTruncating(this: void, value: Decimal): T;
  /**
   * The unchecked cast. An integer keeps its low bits. A Double loses its fraction, and gives the nearest limit when it
   * does not fit; under the framework profile it gives `Int32.MinValue` or its like, as NaN does. A bare number
   * outside Int32's range counts as a Double, so pass a `uint` as `box(x, UInt32)`.
   */
  CreateTruncating(this: void, value: number | bigint | Boxed): T;
}
