import { ArgumentException } from "../../ArgumentException.js";
import type { ArrayOf } from "../../ArrayOf.js";
import { ArrayTypeMismatchException } from "../../ArrayTypeMismatchException.js";
import { checkNonNegative } from "../runtime/guards.js";
import { checkArray, isTypedArray, tabulate, writeItem, writeNumber, type TypedArray } from "./items.js";
import { checkFits } from "./ranges.js";
import { rankOf } from "./shape.js";

/** `Array.Copy`. The ranges may overlap, and nothing is written unless every item fits. */
export function copyRange<T>(source: ArrayOf<T>, from: number, target: ArrayOf<T>, to: number, length: number): void {
  checkArray(source, "sourceArray");
  checkArray(target, "destinationArray");
  if (rankOf(target) > 1)
    throw new ArgumentException(`Cannot copy into an array of ${rankOf(target)} dimensions.`, "array");
  checkNonNegative(length, "length");
  checkNonNegative(from, "sourceIndex");
  checkFits(source.length, from, length, "sourceArray");
  checkNonNegative(to, "destinationIndex");
  checkFits(target.length, to, length, "destinationArray");
  if (isTypedArray(target)) target.set(converted(source, from, length, target), to);
  else if (source === target && from < to)
    for (let i = length - 1; i >= 0; i--) writeItem(target, to + i, source[from + i] as T);
  else for (let i = 0; i < length; i++) writeItem(target, to + i, source[from + i] as T);
}

/** A new array of the same kind as `array`. A Node Buffer gives a plain Uint8Array. */
export function arrayLike<T>(array: ArrayOf<T>, length: number, fill: () => T): ArrayOf<T> {
  return isTypedArray(array) ? new (kindOf(array))(length) : tabulate(length, fill);
}

const kindOf = <T>(array: TypedArray<T>): TypedArray<T>["constructor"] =>
  array instanceof Uint8Array ? (Uint8Array as never) : array.constructor;

function converted<T>(source: ArrayOf<T>, from: number, length: number, target: TypedArray<T>): ArrayLike<T> {
  if (isTypedArray(source) && kindOf(source) === kindOf(target)) return source.subarray(from, from + length);
  const items = new (kindOf(target))(length);
  for (let i = 0; i < length; i++) {
    const item = source[from + i] as T;
    if (!isTypedArray(source)) writeItem(items, i, item);
    else if (!writeNumber(items, i, item))
      throw new ArrayTypeMismatchException(`A ${kindOf(target).name} cannot hold the item ${String(item)}.`);
  }
  return items;
}
