import { checkEnum } from "../../Enum.js";
import { ICloneable } from "../../ICloneable.js";
import { fullName, inspect } from "../../internal/runtime/symbols.js";
import { DrawingResource } from "../DrawingResource.js";
import { stretchOf, type Vector } from "../internal/geometry/affine.js";
import { boxOf, coordinates, pairs, pointsOf, sectorOf } from "../internal/geometry/arguments.js";
import {
  arc,
  beziers,
  curve,
  DEFAULT_TENSION,
  edgesOf,
  ellipse,
  pie,
  rectangle,
  transformed,
  type Figure,
} from "../internal/geometry/figures.js";
import { implement } from "../../internal/types/declarations.js";
import type { Point } from "../Point.js";
import type { PointF } from "../PointF.js";
import type { Rectangle } from "../Rectangle.js";
import { RectangleF } from "../RectangleF.js";
import { usable } from "../internal/rendering/lifetime.js";
import { FillMode } from "./FillMode.js";
import { Matrix } from "./Matrix.js";

/** The method that gives a path as straight segments, fine enough for so many pixels in a unit. */
export const flattened = Symbol("flattened");

/** Curves stay curves until they are drawn, since only then is it known how large they are. */
type Piece = (zoom: number) => Figure;

/** How finely curves are followed to measure a path, or to test a point. */
const MEASURING_ZOOM = 100;

/**
 * Figures of lines and curves, for `Graphics.DrawPath` and `FillPath`. Each line, arc or curve joins on to the last.
 *
 * @example
 * ```ts
 * import { GraphicsPath } from "tscorlib/System/Drawing/Drawing2D";
 *
 * const ring = new GraphicsPath();
 * ring.AddEllipse(0, 0, 100, 100);
 * ring.AddEllipse(25, 25, 50, 50);
 * console.log(ring.IsVisible(10, 50), ring.IsVisible(50, 50)); // true false
 * ```
 */
export class GraphicsPath extends DrawingResource {
  static override [fullName] = "System.Drawing.Drawing2D.GraphicsPath";

  static {
    implement(this, ICloneable);
  }

  /** Which parts are inside where figures overlap. */
  FillMode: FillMode;

  #figures: { pieces: Piece[]; isClosed: boolean }[] = [];
  #startsFigure = true;

  /** An empty path. */
  constructor(fillMode = FillMode.Alternate) {
    super();
    checkEnum(fillMode, FillMode, "fillMode");
    this.FillMode = fillMode;
  }

  /** Adds a line. */
  AddLine(x1: number, y1: number, x2: number, y2: number): void;
  /** Adds a line between two points. */
  AddLine(pt1: Point | PointF, pt2: Point | PointF): void;
  AddLine(...geometry: unknown[]): void {
    const points = pairs(coordinates(geometry, 4));
    this.#join(() => ({ points, isClosed: false }));
  }

  /** Adds lines from each point to the next. */
  AddLines(points: readonly (Point | PointF)[]): void {
    const figure = { points: pointsOf(points, 1), isClosed: false };
    this.#join(() => figure);
  }

  /** Adds a part of an ellipse. The angles are in degrees, clockwise from the x axis. */
  AddArc(x: number, y: number, width: number, height: number, startAngle: number, sweepAngle: number): void;
  /** The same, with the bounds as a rectangle. */
  AddArc(rect: Rectangle | RectangleF, startAngle: number, sweepAngle: number): void;
  AddArc(...geometry: unknown[]): void {
    this.#join(arc.bind(null, ...sectorOf(geometry)));
  }

  /** Adds a cubic curve from the first point to the fourth, pulled by the two between. */
  AddBezier(pt1: Point | PointF, pt2: Point | PointF, pt3: Point | PointF, pt4: Point | PointF): void;
  /** Adds a cubic curve from the coordinates of its four points. */
  AddBezier(x1: number, y1: number, x2: number, y2: number, x3: number, y3: number, x4: number, y4: number): void;
  AddBezier(...geometry: unknown[]): void {
    this.#join(beziers.bind(null, pairs(coordinates(geometry, 8))));
  }

  /** Adds a smooth curve through the points. */
  AddCurve(points: readonly (Point | PointF)[], tension = DEFAULT_TENSION): void {
    this.#join(curve.bind(null, pointsOf(points, 2), tension, false));
  }

  /** Adds a smooth loop through the points, as a figure of its own. */
  AddClosedCurve(points: readonly (Point | PointF)[], tension = DEFAULT_TENSION): void {
    this.#addClosed(curve.bind(null, pointsOf(points, 3), tension, true));
  }

  /** Adds a rectangle, as a figure of its own. An empty one adds nothing. */
  AddRectangle(rect: Rectangle | RectangleF): void {
    const box = boxOf([rect]);
    const [, , width, height] = box;
    if (width > 0 && height > 0) this.#addClosed(() => rectangle(box));
  }

  /** Adds the ellipse that fits the bounds, as a figure of its own. */
  AddEllipse(x: number, y: number, width: number, height: number): void;
  /** The same, with the bounds as a rectangle. */
  AddEllipse(rect: Rectangle | RectangleF): void;
  AddEllipse(...geometry: unknown[]): void {
    this.#addClosed(ellipse.bind(null, boxOf(geometry)));
  }

  /** Adds a slice of an ellipse, as a figure of its own. */
  AddPie(x: number, y: number, width: number, height: number, startAngle: number, sweepAngle: number): void;
  /** The same, with the bounds as a rectangle. */
  AddPie(rect: Rectangle | RectangleF, startAngle: number, sweepAngle: number): void;
  AddPie(...geometry: unknown[]): void {
    this.#addClosed(pie.bind(null, ...sectorOf(geometry)));
  }

  /** Adds the shape that the points outline, as a figure of its own. */
  AddPolygon(points: readonly (Point | PointF)[]): void {
    const figure = { points: pointsOf(points, 3), isClosed: true };
    this.#addClosed(() => figure);
  }

  /** Leaves the present figure open, and starts another. */
  StartFigure(): void {
    this.#startsFigure = true;
  }

  /** Joins the present figure to its start, and starts another. */
  CloseFigure(): void {
    const last = this.#figures.at(-1);
    if (last) last.isClosed = true;
    this.StartFigure();
  }

  /** Joins every figure to its start, and starts another. */
  CloseAllFigures(): void {
    for (const figure of this.#figures) figure.isClosed = true;
    this.StartFigure();
  }

  /** Removes every figure, and sets `FillMode` to `Alternate`. */
  Reset(): void {
    [this.#figures, this.FillMode] = [[], FillMode.Alternate];
  }

  /** Transforms all that has been added. */
  Transform(matrix: Matrix): void {
    const by = usable(matrix, Matrix, "matrix").Elements;
    for (const figure of this.#figures)
      figure.pieces = figure.pieces.map((piece) => (zoom) => transformed(piece(zoom * stretchOf(by)), by));
  }

  /** The smallest rectangle round the figures. */
  GetBounds(): RectangleF {
    const points = this[flattened](MEASURING_ZOOM).flatMap((figure) => figure.points);
    if (points.length === 0) return RectangleF.Empty;
    const extreme = (pick: (a: number, b: number) => number): Vector =>
      points.reduce((a, b) => [pick(a[0], b[0]), pick(a[1], b[1])]);
    return RectangleF.FromLTRB(...extreme(Math.min), ...extreme(Math.max));
  }

  /** Whether filling the path covers a position. */
  IsVisible(x: number, y: number): boolean;
  /** Whether filling the path covers a point. */
  IsVisible(point: Point | PointF): boolean;
  IsVisible(...geometry: unknown[]): boolean {
    const [x, y] = coordinates(geometry, 2) as [number, number];
    const winding = this[flattened](MEASURING_ZOOM)
      .flatMap(({ points }) => edgesOf({ points, isClosed: true }))
      .filter(([[x0, y0], [x1, y1]]) => y0 <= y !== y1 <= y && x0 + ((y - y0) * (x1 - x0)) / (y1 - y0) <= x)
      .reduce((sum, [from, to]) => sum + Math.sign(to[1] - from[1]), 0);
    return (this.FillMode === FillMode.Winding ? winding : winding % 2) !== 0;
  }

  [flattened](zoom: number): Figure[] {
    return this.#figures.map(({ pieces, isClosed }) => ({
      points: pieces.flatMap((piece) => piece(zoom).points),
      isClosed,
    }));
  }

  [inspect](): string {
    return `GraphicsPath, figures: ${this.#figures.length}`;
  }

  #join(piece: Piece): void {
    const last = this.#figures.at(-1);
    if (last && !this.#startsFigure) last.pieces.push(piece);
    else this.#figures.push({ pieces: [piece], isClosed: false });
    this.#startsFigure = false;
  }

  #addClosed(piece: Piece): void {
    this.StartFigure();
    this.#join(piece);
    this.CloseFigure();
  }
}
