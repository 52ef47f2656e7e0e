// The default order and equality of items.
import { addressOf } from "../System/internal/runtime/addresses.js";
import { pair } from "./pair.js";

/** Whether two items stand in some relation, such as `<`. */
export type Relation<A, B = A> = (a: A, b: B) => unknown;

/** The parts that are compared in turn. Undefined for an object that is compared as a pointer is. */
function partsOf(value: unknown): readonly unknown[] | undefined {
  if (value instanceof pair) return [value.first as unknown, value.second as unknown];
  return typeof value === "object" && value && Symbol.iterator in value ? [...(value as Iterable<unknown>)] : undefined;
}

export function compare(a: unknown, b: unknown): number {
  if (typeof a !== "object") return (a as number) < (b as number) ? -1 : Number((a as number) > (b as number));
  const [left, right] = [partsOf(a), partsOf(b)];
  if (!left || !right) return addressOf(a) - addressOf(b);
  for (let i = 0; i < left.length && i < right.length; i++) {
    const order = compare(left[i], right[i]);
    if (order !== 0) return order;
  }
  return left.length - right.length;
}

/** `a < b`. Pairs and containers compare part by part, and other objects as pointers do. */
export function less<T>(a: T, b: T): boolean {
  return compare(a, b) < 0;
}

/** `less(b, a)`. */
export function greater<T>(a: T, b: T): boolean {
  return compare(a, b) > 0;
}

/** `a == b`. Pairs and containers compare part by part, and other objects as pointers do. */
export function equal_to(a: unknown, b: unknown): boolean {
  return typeof a === "object" ? compare(a, b) === 0 : a === b;
}

/** The three-way form of an order. */
export function comparisonOf<T>(isLess: Relation<T>): (a: T, b: T) => number {
  return isLess === less ? compare : (a, b) => (isLess(a, b) ? -1 : isLess(b, a) ? 1 : 0);
}
