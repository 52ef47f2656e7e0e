// The instance members of arrays and typed arrays.
import { Array as SystemArray } from "../System/Array.js";
import type { ArrayOf } from "../System/ArrayOf.js";
import type { IEnumerator } from "../System/Collections/IEnumerator.js";
import { defineLength, defineMethods, pick } from "./define.js";

interface ArrayMembers<T, Copy> {
  /** The number of items. */
  readonly Length: number;
  /** The number of items in dimension 0, the only one. */
  GetLength(dimension: number): number;
  /** The first index of dimension 0: always 0. */
  GetLowerBound(dimension: number): number;
  /** The last index of dimension 0. */
  GetUpperBound(dimension: number): number;
  /** The item at an index. Unlike `[]`, it throws IndexOutOfRangeException when there is none. */
  GetValue(index: number): T;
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
  defineLength(prototype);
  defineMethods(prototype, methods);
}
