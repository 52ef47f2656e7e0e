// Drawing calls take their geometry as plain numbers or as points, sizes and rectangles. Here it all becomes numbers.
import { ArgumentException } from "../../../ArgumentException.js";
import { OverflowException } from "../../../OverflowException.js";
import { wrongType } from "../../../internal/runtime/guards.js";
import type { Vector } from "./affine.js";

export type Box = readonly [x: number, y: number, width: number, height: number];

/** GDI+ refuses coordinates from about here on. */
const LARGEST_COORDINATE = 2 ** 30;

function numbersOf(value: unknown): number[] {
  if (typeof value === "number") {
    if (!(Math.abs(value) <= LARGEST_COORDINATE))
      throw new OverflowException(`Cannot draw at the coordinate ${value}.`);
    return [value];
  }
  const { X, Y, Width, Height } = Object(value) as Record<string, unknown>;
  const parts = [X, Y, Width, Height].filter((part) => part !== undefined);
  if (parts.length === 0) throw wrongType(value, "geometry", "a number, a point, a size or a rectangle");
  return parts.flatMap(numbersOf);
}

/** The numbers of all the arguments, of which there must be one of the given counts. */
export function coordinates(args: readonly unknown[], ...counts: number[]): number[] {
  const numbers = args.flatMap(numbersOf);
  if (!counts.includes(numbers.length))
    throw new ArgumentException(`Expected ${counts.join(" or ")} coordinates, but got ${numbers.length}.`);
  return numbers;
}

export const boxOf = (args: readonly unknown[]): Box => coordinates(args, 4) as unknown as Box;

export function sectorOf(geometry: unknown[]): [box: Box, startAngle: number, sweepAngle: number] {
  const numbers = coordinates(geometry, 6);
  return [boxOf(numbers.slice(0, 4)), numbers[4] as number, numbers[5] as number];
}

export function pairs(numbers: readonly number[]): Vector[] {
  return Array.from({ length: numbers.length / 2 }, (_, i) => [numbers[2 * i] as number, numbers[2 * i + 1] as number]);
}

export function pointsOf(points: unknown, fewest: number): Vector[] {
  if (!Array.isArray(points)) throw wrongType(points, "points", "an array of points");
  if (points.length < fewest)
    throw new ArgumentException(`Expected at least ${fewest} points, but got ${points.length}.`, "points");
  return points.flatMap((point) => pairs(coordinates([point], 2)));
}
