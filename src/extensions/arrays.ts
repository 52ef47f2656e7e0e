// The instance members of arrays and typed arrays.
import { Array as SystemArray } from "../System/Array.js";
import type { ArrayOf } from "../System/ArrayOf.js";
import type { IEnumerator } from "../System/Collections/IEnumerator.js";
import { defineGetter, defineMethods, pick } from "./define.js";
import { rankOf, totalLength } from "../System/internal/arrays/shape.js";

interface ArrayMembers<T, Copy> {
  /** The number of items, in all dimensions together. */
  readonly Length: number;
  /** The number of dimensions. */
  readonly Rank: number;
  /** The number of items in a dimension. */
  GetLength(dimension: number): number;
  /** The first index of a dimension: always 0. */
  GetLowerBound(dimension: number): number;
  /** The last index of a dimension. */
  GetUpperBound(dimension: number): number;
  /** The item at an index. Unlike `[]`, it throws IndexOutOfRangeException when there is none. */
  GetValue(index: number): T;
  /** The item at an index for each dimension. */
  GetValue(...indices: number[]): unknown;
  /** A cursor before the first item. */
  GetEnumerator(): IEnumerator<T>;
  /** A shallow copy. */
  Clone(): Copy;
  /** Copies every item into another array, from `index` on. */
  CopyTo(array: ArrayOf<T>, index: number): void;
}

interface WritableArrayMembers<T, Copy> extends ArrayMembers<T, Copy> {
  /** Replaces the item at an index. Unlike `[]`, it throws IndexOutOfRangeException when there is none. */
  SetValue(value: T, index: number): void;
  /** Replaces the item at an index for each dimension. */
  SetValue(value: unknown, ...indices: number[]): void;
}

/* eslint-disable @typescript-eslint/no-empty-object-type -- Every kind of array gains the same members. */
declare global {
  interface ReadonlyArray<T> extends ArrayMembers<T, T[]> {}
  interface Array<T> extends WritableArrayMembers<T, T[]> {}
  interface Uint8Array extends WritableArrayMembers<number, Uint8Array> {}
  interface Int8Array extends WritableArrayMembers<number, Int8Array> {}
  interface Uint16Array extends WritableArrayMembers<number, Uint16Array> {}
  interface Int16Array extends WritableArrayMembers<number, Int16Array> {}
  interface Uint32Array extends WritableArrayMembers<number, Uint32Array> {}
  interface Int32Array extends WritableArrayMembers<number, Int32Array> {}
  interface Float32Array extends WritableArrayMembers<number, Float32Array> {}
  interface Float64Array extends WritableArrayMembers<number, Float64Array> {}
  interface BigInt64Array extends WritableArrayMembers<bigint, BigInt64Array> {}
  interface BigUint64Array extends WritableArrayMembers<bigint, BigUint64Array> {}
}

const methods = pick(SystemArray, [
  "GetLength",
  "GetLowerBound",
  "GetUpperBound",
  "GetValue",
  "SetValue",
  "GetEnumerator",
  "Clone",
  "CopyTo",
]);

for (const prototype of [Array.prototype, Object.getPrototypeOf(Uint8Array.prototype) as object]) {
  defineGetter(prototype, "Length", totalLength);
  defineGetter(prototype, "Rank", rankOf);
  defineMethods(prototype, methods);
}
