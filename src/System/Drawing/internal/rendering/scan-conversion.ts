// Decides which whole pixels a shape covers, as GDI+ does without antialiasing. A canvas cannot be told to.
// The centre of the pixel (x, y) lies at those whole coordinates.
import type { Vector } from "../geometry/affine.js";
import { edgesOf, type Figure } from "../geometry/figures.js";

/** Pixels in a row, or several such rows that are alike. */
export type Run = [x: number, y: number, width: number, height: number];

interface Extent {
  readonly width: number;
  readonly height: number;
}

/** Keeps a coordinate that arithmetic left a hair above a whole number from passing for the next pixel. */
const SLACK = 1e-4;

const firstPixelFrom = (coordinate: number, limit: number): number =>
  Math.max(0, Math.min(Math.ceil(coordinate - SLACK), limit));

/** The pixels whose centres are inside. A centre on the left or top edge is, and one on the right or bottom is not. */
export function fillRuns(figures: readonly Figure[], isWinding: boolean, { width, height }: Extent): Run[] {
  const rows = new Map<number, [x: number, turn: number][]>();
  for (const [a, b] of figures.flatMap(({ points }) => edgesOf({ points, isClosed: true }))) {
    const [[x0, y0], [x1, y1], turn] = a[1] < b[1] ? [a, b, 1] : [b, a, -1];
    for (let y = firstPixelFrom(y0, height), end = firstPixelFrom(y1, height); y < end; y++) {
      const crossings = rows.get(y) ?? [];
      crossings.push([firstPixelFrom(x0 + (Math.max(0, y - y0) * (x1 - x0)) / (y1 - y0), width), turn]);
      rows.set(y, crossings);
    }
  }
  const runs: Run[] = [];
  for (const [y, crossings] of rows) {
    let [winding, left] = [0, 0];
    for (const [x, turn] of crossings.sort((p, q) => p[0] - q[0])) {
      if ((isWinding ? winding : winding % 2) !== 0 && x > left) addRun(runs, left, y, x - left);
      [winding, left] = [winding + turn, x];
    }
  }
  return runs;
}

function addRun(runs: Run[], x: number, y: number, width: number): void {
  const last = runs.at(-1);
  if (last?.[0] === x && last[2] === width && last[1] + last[3] === y) last[3]++;
  else if (last?.[1] === y && last[3] === 1 && last[0] + last[2] === x) last[2] += width;
  else runs.push([x, y, width, 1]);
}

/** The pixels of a line one pixel wide, both ends included. `dashes` are lengths in pixels, on and off in turn. */
export function hairlineRuns(figure: Figure, dashes: readonly number[], extent: Extent): Run[] {
  const runs: Run[] = [];
  let travelled = 0;
  for (const [a, b] of edgesOf(figure)) {
    const [from, to]: [Vector, Vector] = [
      [Math.round(a[0]), Math.round(a[1])],
      [Math.round(b[0]), Math.round(b[1])],
    ];
    const steps = Math.max(Math.abs(to[0] - from[0]), Math.abs(to[1] - from[1]));
    const [first, last] = visibleSteps(from, to, steps, extent);
    // Counted from 0, since a transform can make `first` so large that adding 1 to it changes nothing.
    for (let i = 0; i <= last - first; i++) {
      const step = first + i;
      const along = (axis: 0 | 1): number => Math.round(from[axis] + ((to[axis] - from[axis]) * step) / (steps || 1));
      if (isInked(dashes, travelled + step)) addRun(runs, along(0), along(1), 1);
    }
    travelled += steps;
  }
  return runs;
}

/** The steps along the longer axis that stay on the surface, so that a line to far away costs no more than a short one. */
function visibleSteps(
  from: Vector,
  to: Vector,
  steps: number,
  { width, height }: Extent,
): [first: number, last: number] {
  const axis = Math.abs(to[0] - from[0]) === steps ? 0 : 1;
  const size = axis === 0 ? width : height;
  const toNearEdge = to[axis] >= from[axis] ? -from[axis] : from[axis] - size;
  return [Math.max(0, toNearEdge), Math.min(steps, toNearEdge + size)];
}

function isInked(dashes: readonly number[], position: number): boolean {
  if (dashes.length === 0) return true;
  let rest = position % dashes.reduce((sum, length) => sum + length);
  return dashes.findIndex((length) => (rest -= length) < 0) % 2 === 0;
}
