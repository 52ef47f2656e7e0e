// The instance members of strings, numbers, bigints and booleans.
import { ArgumentException } from "../System/ArgumentException.js";
import { Boolean as SystemBoolean } from "../System/Boolean.js";
import { textOf } from "../System/internal/composite-format/text-of.js";
import type { IFormatProvider } from "../System/IFormatProvider.js";
import { formatArguments, unwrap, type Boxed } from "../System/internal/runtime/boxed.js";
import { describe } from "../System/internal/runtime/describe.js";
import { areEqual, hashCodeOf } from "../System/internal/runtime/equality.js";
import { compareNumerics } from "../System/internal/runtime/number-order.js";
import { String as SystemString } from "../System/String.js";
import { Type } from "../System/Type.js";
import { defineGetter, defineMethods, pick } from "./define.js";
import "./string-methods.generated.js"; // Keeps the declarations in reach of users' compilers.
import { STRING_METHODS } from "./string-methods.generated.js";

/** A number counts as an Int32 or a Double, and a bigint as an Int64. */
interface NumberMembers {
  /** The value in the general format, by the provider's culture. */
  ToString(provider: IFormatProvider | null): string;
  /** The value in a standard format, such as `N2`, or a custom one. */
  ToString(format?: string | null, provider?: IFormatProvider | null): string;
  /** -1, 0 or 1 as this is below, equal to or above `value`. Null and NaN come first. */
  CompareTo(value: number | bigint | Boxed | null): number;
  /** Whether `obj` is the same number. NaN equals NaN. */
  Equals(obj: unknown): boolean;
  /** The hash code that .NET gives the value. */
  GetHashCode(): number;
  /** The type that the value counts as. */
  GetType(): Type;
}

/* eslint-disable @typescript-eslint/no-empty-object-type -- Number and BigInt gain the same members. */
declare global {
  interface String {
    /** The number of UTF-16 units. */
    readonly Length: number;
    /** `System.String`. */
    GetType(): Type;
  }

  interface Number extends NumberMembers {}

  interface BigInt extends NumberMembers {}

  interface Boolean {
    /** `True` or `False`, in every culture. */
    ToString(provider?: IFormatProvider | null): string;
    /** Orders null before false, and false before true. */
    CompareTo(value: boolean | null): number;
    /** Whether `obj` is the same Boolean. */
    Equals(obj: unknown): boolean;
    /** 1 for true, and 0 for false. */
    GetHashCode(): number;
    /** `System.Boolean`. */
    GetType(): Type;
  }
}

const GetType = (value: string | number | bigint | boolean): Type => Type.ofValue(value);

const numberMethods = {
  ToString: (value: number | bigint, format?: string | IFormatProvider | null, provider?: IFormatProvider | null) =>
    textOf(value, ...formatArguments(format, provider)),
  CompareTo(value: number | bigint, other: unknown): number {
    const bare = unwrap(other);
    if (bare == null) return 1;
    if (typeof bare !== "number" && typeof bare !== "bigint")
      throw new ArgumentException(`Cannot compare a number with ${describe(other)}.`);
    return compareNumerics(value, bare);
  },
  // In `longValue.Equals(5)`, C# widens the 5.
  Equals: (value: number | bigint, other: unknown) =>
    areEqual(value, typeof value === "bigint" && Number.isSafeInteger(other) ? BigInt(other as number) : other),
  GetHashCode: hashCodeOf,
  GetType,
};

defineGetter(String.prototype, "Length", (text: string) => text.length);
defineMethods(String.prototype, { ...pick(SystemString, STRING_METHODS), GetType });
defineMethods(Number.prototype, numberMethods);
defineMethods(BigInt.prototype, numberMethods);
defineMethods(Boolean.prototype, {
  ...pick(SystemBoolean, ["ToString", "CompareTo", "Equals", "GetHashCode"]),
  GetType,
});
