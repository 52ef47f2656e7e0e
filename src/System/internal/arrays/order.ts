// .NET's default order, and what happens when a comparer fails.
import { ArgumentException } from "../../ArgumentException.js";
import type { IComparer } from "../../Collections/IComparer.js";
import type { Comparison } from "../../Comparison.js";
import { asException } from "../../Exception.js";
import { compareInCurrentCulture } from "../../Globalization/internal/collation/cultural.js";
import type { IComparable } from "../../IComparable.js";
import { InvalidOperationException } from "../../InvalidOperationException.js";
import { Boxed } from "../runtime/boxed.js";
import { describe } from "../runtime/describe.js";
import { wrongType } from "../runtime/guards.js";
import { compareFloats } from "../runtime/number-order.js";
import { ValueType } from "../../ValueType.js";

/** Null first, numbers by value with NaN first, strings by the current culture, and objects by `CompareTo`. */
export function compareByDefault(a: unknown, b: unknown): number {
  if (a === b) return 0;
  if (typeof a === "number" && typeof b === "number") return compareFloats(a, b);
  if (typeof a === "string" && typeof b === "string") return compareInCurrentCulture(a, b);
  if (a == null || b == null) return Number(a != null) - Number(b != null);
  if (typeof a === typeof b && (typeof a === "bigint" || typeof a === "boolean")) return a < b ? -1 : 1;
  // A bare 2 may well be a Double.
  if (typeof a === "number" && isBoxedDouble(b)) return compareFloats(a, b.value);
  if (typeof b === "number" && isBoxedDouble(a)) return compareFloats(a.value, b);
  if (isComparable(a, b)) return a.CompareTo(b);
  if (isComparable(b, a)) return 0 - b.CompareTo(a);
  const cause = typeof a === "object" && typeof b === "object" ? "neither has CompareTo" : "the types differ";
  throw new ArgumentException(`Cannot compare ${describe(a)} with ${describe(b)}: ${cause}.`);
}

const isBoxedDouble = (value: unknown): value is Boxed<"Double"> =>
  value instanceof Boxed && value.typeName === "Double";

/** Mixed types must not compare, although Decimal's CompareTo takes a number, and tscorlib/extensions gives numbers one. */
function isComparable(value: unknown, other: unknown): value is IComparable {
  if (typeof value !== "object" || (value instanceof ValueType && typeof other !== "object")) return false;
  return typeof (value as Partial<IComparable>).CompareTo === "function";
}

export const isComparer = (value: unknown): value is IComparer =>
  typeof (value as Partial<IComparer> | null | undefined)?.Compare === "function";

/** Marks a comparer of ours that gives the default order, for which there are quicker ways. */
export const isDefaultOrder = Symbol("isDefaultOrder");

/** A `comparer` argument as a function. Null gives {@link compareByDefault}. */
export function comparisonOf<T>(comparer: IComparer<T> | Comparison<T> | null | undefined): Comparison<T> {
  if (comparer == null) return compareByDefault;
  if (typeof comparer === "function") return comparer;
  if (!isComparer(comparer)) throw wrongType(comparer, "comparer", "an object with a Compare method");
  return isDefaultOrder in comparer ? compareByDefault : (x, y) => comparer.Compare(x, y);
}

/** What sorting and searching throw in place of what the comparer threw. */
export function comparerFailure(thrown: unknown): InvalidOperationException {
  return new InvalidOperationException(`Two items could not be compared. ${asException(thrown).Message}`, thrown);
}

/** The index of an item that ranks like `value`, or else the complement of the index where it belongs. */
export function binarySearch<T>(
  itemAt: (index: number) => T,
  start: number,
  count: number,
  value: T,
  compare: Comparison<T>,
): number {
  let [low, high] = [start, start + count - 1];
  try {
    while (low <= high) {
      const middle = (low + high) >>> 1;
      const order = compare(itemAt(middle), value);
      if (order < 0) low = middle + 1;
      else if (order > 0) high = middle - 1;
      else return middle;
    }
  } catch (thrown) {
    throw comparerFailure(thrown);
  }
  return ~low;
}
