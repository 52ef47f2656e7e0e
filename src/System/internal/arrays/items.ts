// How single items enter and leave arrays and collections.
import type { ArrayOf } from "../../ArrayOf.js";
import { InvalidCastException } from "../../InvalidCastException.js";
import { OutOfMemoryException } from "../../OutOfMemoryException.js";
import { unwrap } from "../runtime/boxed.js";
import { describe } from "../runtime/describe.js";
import { wrongType } from "../runtime/guards.js";
import { unboxed } from "../types/casts.js";
import { itemTypeOf } from "../types/default-value.js";
import { fits } from "../types/fits.js";
import type { RuntimeType } from "../types/runtime-type.js";
import { copyValue } from "../../ValueType.js";
import type { IEnumerator } from "../../Collections/IEnumerator.js";
import type { IDisposable } from "../../IDisposable.js";
import type { Sequence } from "../../Sequence.js";

/** The most items in an array or a collection. Not far above, V8 ends the process when an array grows. */
export const MOST_ITEMS = 2 ** 26;

export function checkRoomFor(count: number): void {
  if (count > MOST_ITEMS)
    throw new OutOfMemoryException(`Cannot make room for ${count} items: the limit is ${MOST_ITEMS}.`);
}

/** An item as assignment passes it on: a value type is copied, and undefined becomes null. */
export function byValue<T>(item: T): T {
  return typeof item === "object" ? copyValue(item) : item === undefined ? (null as T) : item;
}

/** The methods that all typed arrays have. */
export type TypedArray<T> = ArrayOf<T> & {
  readonly constructor: new (length: number) => TypedArray<T>;
  fill(value: T, start: number, end: number): unknown;
  set(source: ArrayLike<T>, offset?: number): void;
  subarray(start: number, end: number): TypedArray<T>;
};

export function isTypedArray<T>(array: ArrayOf<T>): array is TypedArray<T> {
  return ArrayBuffer.isView(array) && "length" in array;
}

export const isArray = (value: unknown): value is ArrayOf<unknown> =>
  Array.isArray(value) || isTypedArray(value as ArrayOf<unknown>);

export function checkArray(value: unknown, name: string): void {
  if (!isArray(value)) throw wrongType(value, name, "an array or a typed array");
}

export const isIterable = (value: unknown): value is Iterable<unknown> =>
  typeof (value as Partial<Iterable<unknown>> | null | undefined)?.[Symbol.iterator] === "function";

export const isSequence = (value: unknown): value is Sequence<unknown> =>
  isIterable(value) || typeof (value as { GetEnumerator?: unknown } | null | undefined)?.GetEnumerator === "function";

/** An argument to loop over. A string gives its chars, where JavaScript would keep a surrogate pair together. */
export function iterableOf<T>(source: Sequence<T>, name: string): Iterable<T> {
  if (typeof source === "string") return (source as string).split("") as T[];
  if (!isSequence(source)) throw wrongType(source, name, "an iterable");
  return Symbol.iterator in source ? source : { [Symbol.iterator]: () => enumerate(source.GetEnumerator()) };
}

function* enumerate<T>(enumerator: IEnumerator<T> & Partial<IDisposable>): Iterator<T> {
  try {
    while (enumerator.MoveNext()) yield enumerator.Current;
  } finally {
    enumerator.Dispose?.();
  }
}

/** The items of an argument, in a new array. */
export function itemsOf<T>(source: Sequence<T>, name: string): T[] {
  const items: T[] = [];
  for (const item of iterableOf(source, name)) append(items, byValue(item));
  return items;
}

/** `push`, within the limit. */
export function append<T>(items: T[], item: T): void {
  checkRoomFor(items.length + 1);
  items.push(item);
}

/** A new array of what `itemAt` returns for each index. Unlike `Array.from`, it is quick. */
export function tabulate<T>(length: number, itemAt: (index: number) => T): T[] {
  const items: T[] = [];
  for (let i = 0; i < length; i++) items.push(itemAt(i));
  return items;
}

/**
 * Writes one item. A box is opened for an array that knows its element type. A typed array would silently cut down an
 * item that does not fit, so that is refused.
 */
export function writeItem<T>(array: ArrayOf<T>, index: number, item: T): void {
  const type = typeof item === "object" ? itemTypeOf(array) : undefined;
  if (type && !fits(item, type)) {
    if (!type.IsInstanceOfType(item)) throw cannotHold(type, item);
    array[index] = unboxed(item, type) as T;
  } else if (!isTypedArray(array)) array[index] = byValue(item);
  else if (!writeNumber(array, index, unwrap(item)))
    throw new InvalidCastException(`A ${array.constructor.name} cannot hold ${describe(unwrap(item))}.`);
}

export function cannotHold(type: RuntimeType, value: unknown): InvalidCastException {
  return new InvalidCastException(`An array of ${type.Name} cannot hold ${describe(value)}.`);
}

/** Writes a number into a typed array if it fits, and returns whether it did. */
export function writeNumber(array: ArrayOf<unknown>, index: number, value: unknown): boolean {
  const before = array[index];
  const number = typeof before === "bigint" && Number.isSafeInteger(value) ? BigInt(value as number) : value;
  if (typeof number !== typeof before) return false;
  array[index] = number;
  if (array[index] === number || array instanceof Float32Array || array instanceof Float64Array) return true;
  array[index] = before;
  return false;
}
