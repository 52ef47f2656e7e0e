// The dimensions of an array. One of several is nested arrays, of which the outermost is marked with its type.
import type { ArrayOf } from "../../ArrayOf.js";
import { RankException } from "../../RankException.js";
import { markOf } from "../types/marks.js";
import { definition } from "../types/runtime-type.js";

/** Kept apart, since the rows cannot tell their length where there are none. */
export const rectangularLengths = new WeakMap<object, readonly number[]>();

export const rankOf = (array: object): number => markOf(array)?.[definition].rank ?? 1;

export function lengthsOf(array: ArrayOf<unknown>): readonly number[] {
  return rectangularLengths.get(array) ?? [array.length];
}

export function totalLength(array: ArrayOf<unknown>): number {
  return rankOf(array) === 1 ? array.length : lengthsOf(array).reduce((total, length) => total * length);
}

/** The innermost arrays, which hold the items, in order. */
export function rowsOf(array: ArrayOf<unknown>): ArrayOf<unknown>[] {
  return ([array] as unknown[]).flat(rankOf(array) - 1) as ArrayOf<unknown>[];
}

/** Calls `visit` with the place of `length` items from `start` on, counting through the rows as if they were one. */
export function forEachPlace(
  array: ArrayOf<unknown>,
  start: number,
  length: number,
  visit: (row: ArrayOf<unknown>, column: number, step: number) => void,
): void {
  const rows = rowsOf(array);
  const width = rows[0]?.length ?? 0;
  for (let step = 0; step < length; step++)
    visit(rows[Math.floor((start + step) / width)] as ArrayOf<unknown>, (start + step) % width, step);
}

export function* allItems(array: ArrayOf<unknown>): Generator {
  for (const row of rowsOf(array)) yield* row;
}

export function checkOneDimension(array: object): void {
  if (rankOf(array) > 1) throw new RankException(`Expected an array of one dimension, but it has ${rankOf(array)}.`);
}
