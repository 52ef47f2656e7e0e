// Every shape, as straight segments that are short enough to look smooth. `zoom` is device pixels for each unit.
import { apply, type Affine, type Vector } from "./affine.js";
import type { Box } from "./arguments.js";

export interface Figure {
  readonly points: readonly Vector[];
  readonly isClosed: boolean;
}

export const DEFAULT_TENSION = 0.5;
const MOST_SEGMENTS = 2048;

export const transformed = ({ points, isClosed }: Figure, by: Affine): Figure => ({
  points: points.map((point) => apply(by, point)),
  isClosed,
});

/** Points along a curve of roughly this length, which then strays from its chords by well under a tenth of a pixel. */
function sample(pixels: number, pointAt: (fraction: number) => Vector): Vector[] {
  const segments = Math.min(Math.ceil(4 + 4 * Math.sqrt(pixels)), MOST_SEGMENTS);
  return Array.from({ length: segments + 1 }, (_, i) => pointAt(i / segments));
}

export const distance = (a: Vector, b: Vector): number => Math.hypot(b[0] - a[0], b[1] - a[1]);

export const between = (a: Vector, b: Vector, t: number): Vector => [
  a[0] + (b[0] - a[0]) * t,
  a[1] + (b[1] - a[1]) * t,
];

/** The segments of a figure, with the one that closes it. */
export function edgesOf({ points, isClosed }: Figure): [Vector, Vector][] {
  const starts = isClosed ? points : points.slice(0, -1);
  return starts.map((start, i) => [start, points[(i + 1) % points.length] as Vector]);
}

export function rectangle([x, y, width, height]: Box): Figure {
  const points: Vector[] = [
    [x, y],
    [x + width, y],
    [x + width, y + height],
    [x, y + height],
  ];
  return { points, isClosed: true };
}

/** As in GDI+, the angles are those that one would measure on the ellipse itself, clockwise from the x axis. */
export function arc([x, y, width, height]: Box, startDegrees: number, sweepDegrees: number, zoom: number): Figure {
  const onCircle = (degrees: number): number => {
    const angle = (degrees * Math.PI) / 180;
    const squeezed = Math.atan2(Math.abs(width) * Math.sin(angle), Math.abs(height) * Math.cos(angle));
    return squeezed + 2 * Math.PI * Math.round((angle - squeezed) / (2 * Math.PI));
  };
  const start = onCircle(startDegrees);
  const sweep = onCircle(startDegrees + Math.max(-360, Math.min(sweepDegrees, 360))) - start;
  const points = sample((Math.abs(sweep) * Math.hypot(width, height) * zoom) / 2, (fraction) => {
    const angle = start + sweep * fraction;
    return [x + (width * (1 + Math.cos(angle))) / 2, y + (height * (1 + Math.sin(angle))) / 2];
  });
  return { points, isClosed: false };
}

export function ellipse(box: Box, zoom: number): Figure {
  return { points: arc(box, 0, 360, zoom).points.slice(0, -1), isClosed: true };
}

export function pie(box: Box, startDegrees: number, sweepDegrees: number, zoom: number): Figure {
  const centre: Vector = [box[0] + box[2] / 2, box[1] + box[3] / 2];
  return { points: [centre, ...arc(box, startDegrees, sweepDegrees, zoom).points], isClosed: true };
}

/** A Bezier curve of any degree, without its first point. */
export function bezierTail(controls: readonly Vector[], zoom: number): Vector[] {
  const pointAt = (points: readonly Vector[], t: number): Vector =>
    points.length === 1
      ? (points[0] as Vector)
      : pointAt(
          edgesOf({ points, isClosed: false }).map(([a, b]) => between(a, b, t)),
          t,
        );
  const length = edgesOf({ points: controls, isClosed: false }).reduce((sum, [a, b]) => sum + distance(a, b), 0);
  return sample(length * zoom, (t) => pointAt(controls, t)).slice(1);
}

/** Cubic curves that share their ends: a start, then three points for each. */
export function beziers(controls: readonly Vector[], zoom: number): Figure {
  const points = controls.slice(0, 1);
  for (let i = 0; i + 3 < controls.length; i += 3) points.push(...bezierTail(controls.slice(i, i + 4), zoom));
  return { points, isClosed: false };
}

/** A cardinal spline through the points. */
export function curve(through: readonly Vector[], tension: number, isClosed: boolean, zoom: number): Figure {
  const count = through.length;
  const at = (i: number): Vector =>
    through[isClosed ? (i + count) % count : Math.max(0, Math.min(i, count - 1))] as Vector;
  const control = (i: number, direction: number): Vector => {
    const [[x, y], before, after, pull] = [at(i), at(i - 1), at(i + 1), (direction * tension) / 3];
    return [x + (after[0] - before[0]) * pull, y + (after[1] - before[1]) * pull];
  };
  const segments = Array.from({ length: isClosed ? count : count - 1 }, (_, i) => [
    control(i, 1),
    control(i + 1, -1),
    at(i + 1),
  ]);
  return { points: beziers([at(0), ...segments.flat()], zoom).points, isClosed };
}
