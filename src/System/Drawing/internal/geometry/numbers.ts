// The numbers that points, sizes and rectangles hold.
import { Int32 } from "../../../Int32.js";
import { roundToEven } from "../../../internal/math/rounding.js";
import { checkNumber, checkRange, INT32_MAX, INT32_MIN } from "../../../internal/runtime/guards.js";
import type { Single } from "../../../Single.js";

export function int(value: unknown, name: string): number {
  checkRange(value, INT32_MIN, INT32_MAX, name);
  return value | 0;
}

export function float(value: unknown, name: string): number {
  checkNumber(value, name);
  return Math.fround(value);
}

/** The cast `(int)value`. */
export const truncate = (value: number): number => Int32.CreateSaturating(value);
export const ceiling = (value: number): number => truncate(Math.ceil(value));

/** Rounds a half to the even neighbour. */
export function round(value: number): number {
  return truncate(roundToEven(value));
}

/** `{X=1,Y=2}`, by the current culture. */
export function fieldsText(fields: object, type: typeof Int32 | typeof Single, separator: string): string {
  return `{${Object.entries(fields)
    .map(([name, value]: [string, number]) => `${name}=${type.ToString(value)}`)
    .join(separator)}}`;
}
