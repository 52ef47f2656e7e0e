import { ArgumentException } from "../../ArgumentException.js";
import { checkEnum } from "../../Enum.js";
import { checkNotNull } from "../../internal/runtime/guards.js";
import { combineHashes, hashSingle } from "../../internal/runtime/hashing.js";
import { fullName, inspect } from "../../internal/runtime/symbols.js";
import { DrawingResource } from "../DrawingResource.js";
import {
  apply,
  compose,
  IDENTITY,
  invert,
  isInvertible,
  rotation,
  scaling,
  translation,
  type Affine,
} from "../internal/geometry/affine.js";
import { float, round } from "../internal/geometry/numbers.js";
import { Point } from "../Point.js";
import { PointF } from "../PointF.js";
import { usable } from "../internal/rendering/lifetime.js";
import { MatrixOrder } from "./MatrixOrder.js";

/**
 * An affine transform. Each method changes it in place, and by default the new step applies before the existing ones.
 *
 * @example
 * ```ts
 * import { Point } from "tscorlib/System/Drawing";
 * import { Matrix } from "tscorlib/System/Drawing/Drawing2D";
 *
 * const matrix = new Matrix();
 * matrix.Translate(100, 0);
 * matrix.Rotate(90);
 * const points = [new Point(10, 0)];
 * matrix.TransformPoints(points);
 * console.log(`${points[0]}`); // {X=100,Y=10}
 * ```
 */
export class Matrix extends DrawingResource {
  static override [fullName] = "System.Drawing.Drawing2D.Matrix";

  #elements = IDENTITY;

  /** The transform with these elements. Without them, the one that changes nothing. */
  constructor(m11 = 1, m12 = 0, m21 = 0, m22 = 1, dx = 0, dy = 0) {
    super();
    this.#set([m11, m12, m21, m22, dx, dy]);
  }

  /** m11, m12, m21, m22, dx and dy. You get a copy. */
  get Elements(): [number, number, number, number, number, number] {
    return [...this.#elements];
  }

  /** How far it moves to the right. */
  get OffsetX(): number {
    return this.#elements[4];
  }

  /** How far it moves down. */
  get OffsetY(): number {
    return this.#elements[5];
  }

  /** Whether it changes nothing. */
  get IsIdentity(): boolean {
    return this.Equals(new Matrix());
  }

  /** Whether it can be undone. */
  get IsInvertible(): boolean {
    return isInvertible(this.#elements);
  }

  /** Makes it change nothing. */
  Reset(): void {
    this.#set(IDENTITY);
  }

  /** Adds another transform. */
  Multiply(matrix: Matrix, order = MatrixOrder.Prepend): void {
    this.#add(usable(matrix, Matrix, "matrix").#elements, order);
  }

  /** Adds a move. */
  Translate(offsetX: number, offsetY: number, order = MatrixOrder.Prepend): void {
    this.#add(translation(offsetX, offsetY), order);
  }

  /** Adds a stretch. */
  Scale(scaleX: number, scaleY: number, order = MatrixOrder.Prepend): void {
    this.#add(scaling(scaleX, scaleY), order);
  }

  /** Adds a clockwise turn about the origin, in degrees. */
  Rotate(angle: number, order = MatrixOrder.Prepend): void {
    this.#add(rotation(angle), order);
  }

  /** Adds a clockwise turn about a point, in degrees. */
  RotateAt(angle: number, point: Point | PointF, order = MatrixOrder.Prepend): void {
    checkNotNull(point, "point");
    this.#add([translation(-point.X, -point.Y), rotation(angle), translation(point.X, point.Y)].reduce(compose), order);
  }

  /** Adds a slant. */
  Shear(shearX: number, shearY: number, order = MatrixOrder.Prepend): void {
    this.#add([1, shearY, shearX, 1, 0, 0], order);
  }

  /**
   * Makes it the transform that undoes it.
   * @throws {@link ArgumentException} when there is none.
   */
  Invert(): void {
    if (!this.IsInvertible)
      throw new ArgumentException(`The matrix [${this.#elements.join(", ")}] cannot be inverted.`);
    this.#set(invert(this.#elements));
  }

  /** Replaces each point of the array by its image. A Point is rounded. */
  TransformPoints(pts: (Point | PointF)[]): void {
    transformAll(pts, this.#elements);
  }

  /** Like `TransformPoints`, without the move. */
  TransformVectors(pts: (Point | PointF)[]): void {
    transformAll(pts, compose(this.#elements, translation(-this.OffsetX, -this.OffsetY)));
  }

  /** A copy. */
  Clone(): Matrix {
    return new Matrix(...this.#elements);
  }

  /** Whether `obj` is a matrix with the same elements. */
  override Equals(obj: unknown): boolean {
    return obj instanceof Matrix && obj.#elements.every((element, i) => element === this.#elements[i]);
  }

  /** A hash code of the elements. */
  override GetHashCode(): number {
    return this.#elements.map(hashSingle).reduce(combineHashes);
  }

  [inspect](): string {
    return `Matrix [${this.#elements.join(", ")}]`;
  }

  #add(step: Affine, order: MatrixOrder): void {
    checkEnum(order, MatrixOrder, "order");
    this.#set(order === MatrixOrder.Prepend ? compose(step, this.#elements) : compose(this.#elements, step));
  }

  #set(elements: Affine): void {
    this.#elements = elements.map((element) => float(element, "elements") + 0) as unknown as Affine;
  }
}

function transformAll(points: (Point | PointF)[], transform: Affine): void {
  checkNotNull(points, "pts");
  points.forEach((point, i) => {
    checkNotNull(point, "pts");
    const [x, y] = apply(transform, [point.X, point.Y]);
    points[i] = point instanceof Point ? new Point(round(x), round(y)) : new PointF(x, y);
  });
}
