// The area that a wide pen covers as it follows a figure.
import type { Path2D } from "@napi-rs/canvas";
import { CombineMode } from "../../Drawing2D/CombineMode.js";
import { LineCap } from "../../Drawing2D/LineCap.js";
import type { Pen } from "../../Pen.js";
import type { Vector } from "../geometry/affine.js";
import { pairs, type Box } from "../geometry/arguments.js";
import { between, bezierTail, distance, edgesOf, ellipse, type Figure } from "../geometry/figures.js";
import { skia } from "./canvas.js";

const MITER_LIMIT = 10;
/** A line that would need more dashes than this reaches far off any surface, and is drawn solid. */
const MOST_DASHES = 100_000;

export function pathOf(figures: readonly Figure[]): Path2D {
  return traced(new (skia().Path2D)(), figures);
}

/** Adds figures to a path, or to that of a context. */
export function traced<Path extends Pick<Path2D, "moveTo" | "lineTo" | "closePath">>(
  path: Path,
  figures: readonly Figure[],
): Path {
  for (const { points, isClosed } of figures) {
    for (const [i, [x, y]] of points.entries()) path[i === 0 ? "moveTo" : "lineTo"](x, y);
    if (isClosed) path.closePath();
  }
  return path;
}

/** Closed figures to fill by the winding rule. The figure and `width` are in units of about a pixel. */
export function outlineOf(figure: Figure, pen: Pen, width: number): Figure[] {
  const { StrokeJoin } = skia();
  const join = StrokeJoin[pen.LineJoin.ToString() as "Miter" | "Bevel" | "Round"]; // The canvas has the same names.
  const pieces = dashed(
    figure,
    pen.DashPattern.map((length) => length * width),
  );
  const body = figuresOf(pathOf(pieces).stroke({ width, join, miterLimit: MITER_LIMIT }));
  if (figure.isClosed) return body;
  return [...body, ...cap(pen.StartCap, figure.points, width), ...cap(pen.EndCap, figure.points.toReversed(), width)];
}

/** The cap on the first of the points. It winds as the body of a stroke does, so that the two add up. */
function cap(shape: LineCap, [end, ...rest]: readonly Vector[], width: number): Figure[] {
  if (!end || shape === LineCap.Flat) return [];
  if (shape === LineCap.Round) return [ellipse([end[0] - width / 2, end[1] - width / 2, width, width], 1)];
  const inner = rest.find((point) => distance(end, point) > 0) ?? [end[0] + 1, end[1]];
  const tip = between(end, inner, -width / 2 / distance(end, inner));
  return figuresOf(pathOf([{ points: [tip, end], isClosed: false }]).stroke({ width }));
}

function dashed(figure: Figure, lengths: readonly number[]): Figure[] {
  const edges = edgesOf(figure);
  const total = edges.reduce((sum, [a, b]) => sum + distance(a, b), 0);
  if (lengths.length === 0 || total / Math.min(...lengths) > MOST_DASHES) return [figure];
  const stretches = [figure.points.slice(0, 1)];
  let untilSwitch = lengths[0] as number;
  for (const [a, b] of edges) {
    const length = distance(a, b);
    for (; untilSwitch < length; untilSwitch += lengths[(stretches.length - 1) % lengths.length] as number) {
      const point = between(a, b, untilSwitch / length);
      stretches.at(-1)?.push(point);
      stretches.push([point]);
    }
    stretches.at(-1)?.push(b);
    untilSwitch -= length;
  }
  return stretches.filter((_, i) => i % 2 === 0).map((points) => ({ points, isClosed: false }));
}

/** GDI+ reports "everywhere" as a square that reaches this far each way. */
const ENDLESS = 2 ** 22;
export const EVERYWHERE: Box = [-ENDLESS, -ENDLESS, 2 * ENDLESS, 2 * ENDLESS];

/** @internal */
export const pathOfSvg = (svg: string): Path2D => (svg === "" ? new (skia().Path2D)() : new (skia().Path2D)(svg));

/** It changes `first`. @internal */
export function combined(first: Path2D, second: Path2D, mode: CombineMode): Path2D {
  const { PathOp } = skia();
  const operation = new Map([
    [CombineMode.Intersect, PathOp.Intersect],
    [CombineMode.Union, PathOp.Union],
    [CombineMode.Xor, PathOp.Xor],
    [CombineMode.Exclude, PathOp.Difference],
    [CombineMode.Complement, PathOp.ReverseDifference],
  ]).get(mode);
  return operation === undefined ? second : first.op(second, operation).asWinding();
}

const figuresOf = (path: Path2D): Figure[] => figuresOfSvg(path.toSVGString());

/** The canvas only gives a path back as SVG, of absolute moves, lines and curves. */
export function figuresOfSvg(svg: string): Figure[] {
  const outlines: Vector[][] = [];
  for (const [, command, numbers = ""] of svg.matchAll(/([MLQC])([^MLQCZ]+)/g)) {
    const points = pairs(numbers.trim().split(" ").map(Number));
    const current = outlines.at(-1);
    if (command === "M" || !current) outlines.push(points);
    else current.push(...(command === "L" ? points : bezierTail([...current.slice(-1), ...points], 1)));
  }
  return outlines.map((points) => ({ points, isClosed: true }));
}
