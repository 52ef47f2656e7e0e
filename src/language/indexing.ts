import type { ArrayOf } from "../System/ArrayOf.js";
import { IndexOutOfRangeException } from "../System/IndexOutOfRangeException.js";

function checkIndex({ length }: ArrayOf<unknown>, index: number): void {
  if (!(index >= 0 && index < length))
    throw new IndexOutOfRangeException(`The index ${index} is outside an array of ${length} items.`);
}

/**
 * Stands in for `array[index]` where a bad index must throw, and not give `undefined`.
 * @throws {@link IndexOutOfRangeException} when the index is negative, or not less than the length.
 */
export function at<T>(array: ArrayOf<T>, index: number): T {
  checkIndex(array, index);
  return array[index] as T;
}

/**
 * Stands in for `array[index] = value` where a bad index must throw, and not lengthen the array. It returns the value.
 * @throws {@link IndexOutOfRangeException} when the index is negative, or not less than the length.
 */
export function setAt<T>(array: ArrayOf<T>, index: number, value: T): T {
  checkIndex(array, index);
  return (array[index] = value);
}
