// C arrays. Those of numbers are typed arrays, and the others are plain arrays.
import { InvalidCastException } from "../System/InvalidCastException.js";
import type { Items } from "./pointer.js";

/** An array of one of C's number types. */
export type NumberArray =
  | Int8Array
  | Uint8Array
  | Int16Array
  | Uint16Array
  | Int32Array
  | Uint32Array
  | BigInt64Array
  | BigUint64Array
  | Float32Array
  | Float64Array;

/** A class such as `Int32Array`. */
export interface NumberArrayType<A extends NumberArray> {
  new (length: number): A;
  new (buffer: ArrayBuffer, byteOffset: number, length: number): A;
  /** The size of one element, in bytes. */
  readonly BYTES_PER_ELEMENT: number;
}

export const typeOfArray = <A extends NumberArray>(array: A): NumberArrayType<A> =>
  array.constructor as NumberArrayType<A>;

/** `T array[length]`, of items that `make` gives one by one. */
export function arrayOf<T>(length: number, make: () => T): T[] {
  const array = new Array<T>(length);
  for (let i = 0; i < length; i++) array[i] = make();
  return array;
}

/** `int array[rows][columns]`, zeroed. Its rows lie one after another, as in C. */
export function matrix<A extends NumberArray>(type: NumberArrayType<A>, rows: number, columns: number): A[];
/** The same with three dimensions. */
export function matrix<A extends NumberArray>(type: NumberArrayType<A>, a: number, b: number, c: number): A[][];
export function matrix(type: NumberArrayType<NumberArray>, ...lengths: number[]): unknown {
  const all = new type(lengths.reduce((product, length) => product * length));
  let used = 0;
  const build = (depth: number): unknown => {
    const length = lengths[depth] as number;
    return depth < lengths.length - 1 ? arrayOf(length, () => build(depth + 1)) : all.subarray(used, (used += length));
  };
  return build(0);
}

/** Nested lists of items, as C's braces hold them. */
export type Initializer = readonly unknown[];

/** `array = { … }`: sets the first items of an array of any rank, and returns it. */
export function initialize<A extends Items<unknown>>(array: A, items: Initializer): A {
  items.forEach((item, i) => {
    const current = array[i];
    if (Array.isArray(item) && (Array.isArray(current) || ArrayBuffer.isView(current)))
      initialize(current as Items<unknown>, item);
    else if (ArrayBuffer.isView(current)) (current as Int8Array).set(item as Int8Array);
    else (array as Items<unknown>)[i] = item;
  });
  return array;
}

/**
 * `&array[0][0]`: all the items of a matrix, as one row that shares their memory.
 * @throws {@link InvalidCastException} when the rows do not lie one after another, as those of `matrix` do.
 */
export function flat<A extends NumberArray>(array: readonly A[] | readonly A[][]): A {
  const rows = array.flat() as A[];
  const first = rows[0] as A;
  if (rows.some((row, i) => row.buffer !== first.buffer || row.byteOffset !== first.byteOffset + i * first.byteLength))
    throw new InvalidCastException("The rows do not lie one after another. Make them with matrix().");
  return new (typeOfArray(first))(first.buffer as ArrayBuffer, first.byteOffset, rows.length * first.length);
}

/** `realloc` of numbers: a new array that starts with the same items. */
export function resized<A extends NumberArray>(array: A, length: number): A;
/** `realloc` of other items. `make` gives each new one. */
export function resized<T>(array: Items<T> | null, length: number, make: () => T): T[];
export function resized(array: Items<unknown> | null, length: number, make?: () => unknown): Items<unknown> {
  const kept = Math.min(length, array?.length ?? 0);
  if (make) return Array.from({ length }, (_, i) => (array && i < kept ? array[i] : make()));
  const numbers = array as Int8Array;
  const result = new (typeOfArray(numbers))(length);
  result.set(numbers.subarray(0, kept));
  return result;
}
