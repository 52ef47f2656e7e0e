// Argument checks. They also catch what TypeScript cannot: a fraction for an integer, or a call from untyped code.
import type { Ref } from "../../../language/ref.js";
import type { ArgumentException } from "../../ArgumentException.js";
import { ArgumentNullException } from "../../ArgumentNullException.js";
import { ArgumentOutOfRangeException } from "../../ArgumentOutOfRangeException.js";
import { wrongType } from "./wrong-type.js";

export { wrongType };

export const INT32_MAX = 0x7fffffff;
export const INT32_MIN = -0x80000000;

export function checkNotNull<T>(value: T, name: string): asserts value is NonNullable<T> {
  if (value == null) throw new ArgumentNullException(name);
}

export function checkString(value: unknown, name: string): asserts value is string {
  if (typeof value !== "string") throw wrongType(value, name, "a string");
}

export function checkChar(value: unknown, name: string): asserts value is string {
  if (typeof value !== "string" || value.length !== 1) throw wrongType(value, name, "a string of one UTF-16 unit");
}

export function checkNumber(value: unknown, name: string): asserts value is number {
  if (typeof value !== "number") throw wrongType(value, name, "a number");
}

export function checkFunction(value: unknown, name: string): void {
  if (typeof value !== "function") throw wrongType(value, name, "a function");
}

export function checkBytes(value: unknown, name: string): asserts value is Uint8Array {
  if (!(value instanceof Uint8Array)) throw wrongType(value, name, "a Uint8Array");
}

/** Requires an integer from `min` to `max`, both included. */
export function checkRange(value: unknown, min: number, max: number, name: string): asserts value is number {
  if (!Number.isInteger(value) || (value as number) < min || (value as number) > max)
    throw outOfRange(value, min, max, name);
}

export function checkNonNegative(value: unknown, name: string): asserts value is number {
  checkRange(value, 0, INT32_MAX, name);
}

function outOfRange(value: unknown, min: number, max: number, name: string): ArgumentException {
  if (typeof value !== "number") return wrongType(value, name, "an integer");
  const allowed = max < min ? "no value is allowed here" : `it must be an integer from ${min} to ${max}`;
  return new ArgumentOutOfRangeException(name, `${name} is ${value}, but ${allowed}.`);
}

/** Requires what stands in for an `out` or `ref` parameter. */
export function checkRef(value: unknown, name: string): asserts value is Ref<unknown> {
  if (typeof value !== "object" || value === null || !("value" in value)) throw wrongType(value, name, "a ref()");
}

/** Reads a `long` parameter, which takes a bigint or a safe integer. */
export function longArgument(value: unknown, name: string): bigint {
  if (Number.isSafeInteger(value)) return BigInt(value as number);
  if (typeof value !== "bigint") throw wrongType(value, name, "a bigint or a safe integer");
  if (BigInt.asIntN(64, value) !== value)
    throw new ArgumentOutOfRangeException(name, `${value} does not fit an Int64.`);
  return value;
}
