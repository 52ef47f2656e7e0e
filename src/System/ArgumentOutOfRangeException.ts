import { ArgumentException } from "./ArgumentException.js";
import { describe } from "./internal/runtime/describe.js";
import { areEqual } from "./internal/runtime/equality.js";
import { compareNumerics } from "./internal/runtime/number-order.js";
import { profile } from "./internal/runtime/profile.js";
import { errorCode, fullName } from "./internal/runtime/symbols.js";

/** An argument lies outside the values that are allowed. */
export class ArgumentOutOfRangeException extends ArgumentException {
  static override [fullName] = "System.ArgumentOutOfRangeException";
  static override [errorCode] = 0x80131502;

  readonly #actualValue: unknown = null;

  /** Names the parameter at fault. Here the name comes first. */
  constructor(paramName?: string | null, message?: string | null);
  /** Gives the cause, and no parameter. */
  constructor(message: string | null, innerException: Error);
  /** Gives the value at fault too. It is added to the message. */
  constructor(paramName: string | null, actualValue: unknown, message: string | null);
  constructor(...args: unknown[]) {
    const [first, second, third] = args as [string | null | undefined, unknown, string | null | undefined];
    const hasValue = args.length === 3;
    const hasCause = !hasValue && second instanceof Error;
    const message = hasCause ? first : hasValue ? third : (second as string | null | undefined);
    super(message ?? "The argument is outside the values that are allowed.", hasCause ? second : first);
    if (hasValue && second != null) {
      this.#actualValue = second;
      this.message += `${profile.newLine}Actual value was ${(second as { toString(): string }).toString()}.`;
    }
  }

  /** The value at fault, if one was given. */
  get ActualValue(): unknown {
    return this.#actualValue;
  }

  /** Throws this type when `value` is zero. */
  static ThrowIfZero(value: number | bigint, paramName: string | null = null): void {
    if (compareNumerics(value, 0) === 0)
      throw new ArgumentOutOfRangeException(paramName, value, "The value must not be zero.");
  }

  /** Throws this type when `value` is below zero. Here and in the like tests, NaN is below every number. */
  static ThrowIfNegative(value: number | bigint, paramName: string | null = null): void {
    if (compareNumerics(value, 0) < 0)
      throw new ArgumentOutOfRangeException(paramName, value, "The value must not be negative.");
  }

  /** Throws this type when `value` is zero or below. */
  static ThrowIfNegativeOrZero(value: number | bigint, paramName: string | null = null): void {
    if (compareNumerics(value, 0) <= 0)
      throw new ArgumentOutOfRangeException(paramName, value, "The value must be positive.");
  }

  /** Throws this type when `value` is below `other`. */
  static ThrowIfLessThan(value: number | bigint, other: number | bigint, paramName: string | null = null): void {
    if (compareNumerics(value, other) < 0)
      throw new ArgumentOutOfRangeException(paramName, value, `The value must be at least ${other}.`);
  }

  /** Throws this type when `value` is `other` or below. */
  static ThrowIfLessThanOrEqual(value: number | bigint, other: number | bigint, paramName: string | null = null): void {
    if (compareNumerics(value, other) <= 0)
      throw new ArgumentOutOfRangeException(paramName, value, `The value must be above ${other}.`);
  }

  /** Throws this type when `value` is above `other`. */
  static ThrowIfGreaterThan(value: number | bigint, other: number | bigint, paramName: string | null = null): void {
    if (compareNumerics(value, other) > 0)
      throw new ArgumentOutOfRangeException(paramName, value, `The value must be at most ${other}.`);
  }

  /** Throws this type when `value` is `other` or above. */
  static ThrowIfGreaterThanOrEqual(
    value: number | bigint,
    other: number | bigint,
    paramName: string | null = null,
  ): void {
    if (compareNumerics(value, other) >= 0)
      throw new ArgumentOutOfRangeException(paramName, value, `The value must be below ${other}.`);
  }

  /** Throws this type when `value` equals `other`. */
  static ThrowIfEqual<T>(value: T, other: T, paramName: string | null = null): void {
    if (areEqual(value, other))
      throw new ArgumentOutOfRangeException(paramName, value, `The value must not equal ${describe(other)}.`);
  }

  /** Throws this type when `value` does not equal `other`. */
  static ThrowIfNotEqual<T>(value: T, other: T, paramName: string | null = null): void {
    if (!areEqual(value, other))
      throw new ArgumentOutOfRangeException(paramName, value, `The value must equal ${describe(other)}.`);
  }
}
