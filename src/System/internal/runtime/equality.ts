// `Equals` and `GetHashCode` for any value at all.
import { hashDouble, hashIdentity, hashLong, stringHashCode } from "./hashing.js";
import { primitive } from "./symbols.js";

interface MaybeEquatable {
  Equals?: (other: unknown) => boolean;
  GetHashCode?: () => number;
}

const isObject = (value: unknown): value is object & MaybeEquatable =>
  (typeof value === "object" && value !== null) || typeof value === "function";

/** Like `Object.Equals`: null equals undefined, NaN equals NaN, and an object decides for itself. */
export function areEqual(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (a == null || b == null) return a == null && b == null;
  if (isObject(a)) return typeof a.Equals === "function" && a.Equals(b);
  if (isObject(b)) return primitive in b && areEqual(b, a); // A box may equal a bare value.
  return Number.isNaN(a) && Number.isNaN(b);
}

/** Equal values, by {@link areEqual}, have equal hash codes. */
export function hashCodeOf(value: unknown): number {
  if (typeof value === "string") return stringHashCode(value);
  if (typeof value === "number") return (value | 0) === value ? value | 0 : hashDouble(value);
  if (typeof value === "bigint") return hashLong(value);
  if (isObject(value)) return typeof value.GetHashCode === "function" ? value.GetHashCode() : hashIdentity(value);
  return value === true ? 1 : 0;
}
