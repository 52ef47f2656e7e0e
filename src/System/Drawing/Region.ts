import { fullName } from "../internal/runtime/symbols.js";
import { CombineMode } from "./Drawing2D/CombineMode.js";
import { FillMode } from "./Drawing2D/FillMode.js";
import { flattened, GraphicsPath } from "./Drawing2D/GraphicsPath.js";
import { Matrix } from "./Drawing2D/Matrix.js";
import { DrawingResource } from "./DrawingResource.js";
import type { Graphics } from "./Graphics.js";
import { boxOf, coordinates } from "./internal/geometry/arguments.js";
import { rectangle, transformed } from "./internal/geometry/figures.js";
import { skia } from "./internal/rendering/canvas.js";
import { usable } from "./internal/rendering/lifetime.js";
import { combined, EVERYWHERE, figuresOfSvg, pathOf, pathOfSvg } from "./internal/rendering/outline.js";
import type { Point } from "./Point.js";
import type { PointF } from "./PointF.js";
import type { Rectangle } from "./Rectangle.js";
import { RectangleF } from "./RectangleF.js";

/** A getter for the outline of a region, as SVG spells a path. */
export const svgPath = Symbol("svgPath");

/** What a region can be made of, or combined with. */
type Shape = Rectangle | RectangleF | GraphicsPath | Region;

/** How finely curves are followed, in pixels for each unit. */
const ZOOM = 4;

/** An area of any shape, to fill, to clip to, or to cut a control to. It needs the package @napi-rs/canvas. */
export class Region extends DrawingResource {
  static override [fullName] = "System.Drawing.Region";

  #outline: string;

  /** The inside of a shape. Without one, everything. */
  constructor(shape?: Rectangle | RectangleF | GraphicsPath) {
    super();
    this.#outline = outlineOfShape(shape === undefined ? new RectangleF(...EVERYWHERE) : shape);
  }

  /** Keeps what is also in a shape. */
  Intersect(shape: Rectangle | RectangleF | GraphicsPath | Region): void {
    this.#combine(shape, CombineMode.Intersect);
  }

  /** Adds a shape. */
  Union(shape: Rectangle | RectangleF | GraphicsPath | Region): void {
    this.#combine(shape, CombineMode.Union);
  }

  /** Keeps what is in this or in a shape, but not in both. */
  Xor(shape: Rectangle | RectangleF | GraphicsPath | Region): void {
    this.#combine(shape, CombineMode.Xor);
  }

  /** Takes a shape away. */
  Exclude(shape: Rectangle | RectangleF | GraphicsPath | Region): void {
    this.#combine(shape, CombineMode.Exclude);
  }

  /** Becomes the part of a shape that it did not cover. */
  Complement(shape: Rectangle | RectangleF | GraphicsPath | Region): void {
    this.#combine(shape, CombineMode.Complement);
  }

  /** Becomes nothing. */
  MakeEmpty(): void {
    this.#outline = "";
  }

  /** Becomes everything. */
  MakeInfinite(): void {
    this.#outline = new Region().#outline;
  }

  /** Moves it. */
  Translate(dx: number, dy: number): void {
    this.Transform(new Matrix(1, 0, 0, 1, dx, dy));
  }

  /** Transforms it. */
  Transform(matrix: Matrix): void {
    const by = usable(matrix, Matrix, "matrix").Elements;
    this.#outline = pathOf(figuresOfSvg(this.#outline).map((figure) => transformed(figure, by))).toSVGString();
  }

  /** The smallest rectangle round it. */
  GetBounds(_g?: Graphics): RectangleF {
    return this.#outline === "" ? RectangleF.Empty : RectangleF.FromLTRB(...pathOfSvg(this.#outline).getBounds());
  }

  /** Whether it covers nothing. */
  IsEmpty(_g?: Graphics): boolean {
    return this.#outline === "";
  }

  /** Whether it covers everything. */
  IsInfinite(_g?: Graphics): boolean {
    const rest = new Region();
    rest.Exclude(this);
    return rest.IsEmpty();
  }

  /** Whether it covers a position. */
  IsVisible(x: number, y: number, g?: Graphics): boolean;
  /** Whether it covers a point, or any part of a rectangle. */
  IsVisible(where: Point | PointF | Rectangle | RectangleF, g?: Graphics): boolean;
  IsVisible(...geometry: unknown[]): boolean {
    const given =
      typeof geometry[0] === "number" ? geometry.filter((part) => typeof part === "number") : geometry.slice(0, 1);
    const [x = 0, y = 0, width = 1 / ZOOM, height = 1 / ZOOM] = coordinates(given, 2, 4);
    const common = this.Clone();
    common.Intersect(new RectangleF(x, y, width, height));
    return !common.IsEmpty();
  }

  /** A copy. */
  Clone(): Region {
    const copy = new Region();
    copy.#outline = this.#outline;
    return copy;
  }

  get [svgPath](): string {
    return this.#outline || "M0 0Z";
  }

  #combine(shape: Shape, mode: CombineMode): void {
    this.#outline = combined(pathOfSvg(this.#outline), pathOfSvg(outlineOfShape(shape)), mode).toSVGString();
  }
}

/** The outline of any shape, to be filled by the winding rule. */
export function outlineOfShape(shape: Rectangle | RectangleF | GraphicsPath | Region): string {
  if (shape instanceof Region) return shape[svgPath];
  if (!(shape instanceof GraphicsPath)) return pathOf([rectangle(boxOf([shape]))]).toSVGString();
  const path = pathOf(shape[flattened](ZOOM).map(({ points }) => ({ points, isClosed: true })));
  if (shape.FillMode === FillMode.Alternate) path.setFillType(skia().FillType.EvenOdd);
  return path.simplify().asWinding().toSVGString();
}
