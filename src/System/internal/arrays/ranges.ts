// The checks on ranges that arrays and lists share, and the searches over them.
import { ArgumentException } from "../../ArgumentException.js";
import { IndexOutOfRangeException } from "../../IndexOutOfRangeException.js";
import { checkNonNegative, checkRange, INT32_MAX, INT32_MIN } from "../runtime/guards.js";

/** Requires `count` items from `index` on. As in .NET, a range that is only too long names no parameter. */
export function checkSection(length: number, index: number, count: number, countName = "count"): void {
  checkNonNegative(index, "index");
  checkNonNegative(count, countName);
  checkFits(length, index, count);
}

export function checkFits(length: number, index: number, count: number, name: string | null = null): void {
  if (count > length - index)
    throw new ArgumentException(`${count} items from index ${index} do not fit in a length of ${length}.`, name);
}

/** Requires `length` items from `index` on, as the members do that fail like an indexer. */
export function checkBounds(size: number, index: number, length: number): void {
  checkRange(index, INT32_MIN, INT32_MAX, "index");
  checkRange(length, INT32_MIN, INT32_MAX, "length");
  if (index >= 0 && length >= 0 && index + length <= size) return;
  const range = length === 1 ? `Index ${index}` : `A range of ${length} items from index ${index}`;
  throw new IndexOutOfRangeException(`${range} is outside an array of ${size} items.`);
}

/** The first index at which `test` holds, or -1. The range defaults to everything from `start` on. */
export function searchForward(
  length: number,
  start = 0,
  count: number | undefined,
  test: (index: number) => boolean,
): number {
  checkRange(start, 0, length, "startIndex");
  if (count !== undefined) checkRange(count, 0, length - start, "count");
  for (let i = start, end = count === undefined ? length : start + count; i < end; i++) if (test(i)) return i;
  return -1;
}

/** The last index at which `test` holds, or -1. The range ends at `start`, and defaults to everything up to there. */
export function searchBackward(
  length: number,
  start = length - 1,
  count: number | undefined,
  test: (index: number) => boolean,
): number {
  checkRange(start, length === 0 ? -1 : 0, length - 1, "startIndex");
  if (count !== undefined) checkRange(count, 0, start + 1, "count");
  for (let i = start, end = count === undefined ? -1 : start - count; i > end; i--) if (test(i)) return i;
  return -1;
}

/** Sorts out `(match)`, `(startIndex, match)` and `(startIndex, count, match)`. */
export function findArguments<T>(
  args: unknown[],
): [start: number | undefined, count: number | undefined, match: (item: T) => boolean] {
  const [start, count] = args.slice(0, -1) as (number | undefined)[];
  return [start, count, args.at(-1) as (item: T) => boolean];
}
