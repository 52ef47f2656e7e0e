import { IEquatable } from "../IEquatable.js";
import { implement } from "../internal/types/declarations.js";
import { Single } from "../Single.js";
import { checkNotNull } from "../internal/runtime/guards.js";
import { fullName } from "../internal/runtime/symbols.js";
import { ValueType } from "../ValueType.js";
import { contains, intersectionOf, overlaps, unionOf } from "./internal/geometry/edges.js";
import { fieldsText, float } from "./internal/geometry/numbers.js";
import { PointF } from "./PointF.js";
import type { Rectangle } from "./Rectangle.js";
import { SizeF } from "./SizeF.js";

/** A position and a size in `float` numbers. It is a value type: `copy()` stands in for assignment. */
export class RectangleF extends ValueType {
  static override [fullName] = "System.Drawing.RectangleF";

  static {
    implement(this, IEquatable);
  }

  /** The left edge. */
  X: number;
  /** The top edge. */
  Y: number;
  /** The extent from left to right. */
  Width: number;
  /** The extent from top to bottom. */
  Height: number;

  /** The given rectangle, or an empty one at (0, 0). */
  constructor(x?: number, y?: number, width?: number, height?: number);
  /** The rectangle of a top left corner and a size. */
  constructor(location: PointF, size: SizeF);
  /** Stands in for the conversion from a Rectangle. */
  constructor(rect: Rectangle);
  constructor(x: number | PointF | Rectangle = 0, y: number | SizeF = 0, width = 0, height = 0) {
    super();
    checkNotNull(x, "x");
    checkNotNull(y, "y");
    const size =
      typeof y === "object" ? y : typeof x === "object" && "Width" in x ? x : { Width: width, Height: height };
    this.X = float(typeof x === "object" ? x.X : x, "x");
    this.Y = float(typeof x === "object" ? x.Y : y, "y");
    this.Width = float(size.Width, "width");
    this.Height = float(size.Height, "height");
  }

  /** An empty rectangle at (0, 0). */
  static get Empty(): RectangleF {
    return new RectangleF();
  }

  /** The rectangle between four edges. */
  static FromLTRB(left: number, top: number, right: number, bottom: number): RectangleF {
    const [x, y] = [float(left, "left"), float(top, "top")];
    return new RectangleF(x, y, float(right, "right") - x, float(bottom, "bottom") - y);
  }

  /** A copy that reaches `x` further on the left and right, and `y` further above and below. */
  static Inflate(rect: RectangleF, x: number, y: number): RectangleF {
    checkNotNull(rect, "rect");
    const [dx, dy] = [float(x, "x"), float(y, "y")];
    return new RectangleF(rect.X - dx, rect.Y - dy, rect.Width + 2 * dx, rect.Height + 2 * dy);
  }

  /** What lies in both, or `Empty` when they do not even touch. */
  static Intersect(a: RectangleF, b: RectangleF): RectangleF {
    return RectangleF.FromLTRB(...intersectionOf(a, b));
  }

  /** The smallest rectangle that holds both. */
  static Union(a: RectangleF, b: RectangleF): RectangleF {
    return RectangleF.FromLTRB(...unionOf(a, b));
  }

  /** The top left corner. You get a copy. */
  get Location(): PointF {
    return new PointF(this.X, this.Y);
  }

  set Location(value: PointF) {
    checkNotNull(value, "value");
    [this.X, this.Y] = [value.X, value.Y];
  }

  /** The width and the height. You get a copy. */
  get Size(): SizeF {
    return new SizeF(this.Width, this.Height);
  }

  set Size(value: SizeF) {
    checkNotNull(value, "value");
    [this.Width, this.Height] = [value.Width, value.Height];
  }

  /** The same as `X`. */
  get Left(): number {
    return this.X;
  }

  /** The same as `Y`. */
  get Top(): number {
    return this.Y;
  }

  /** `X + Width`: the first position that is outside. */
  get Right(): number {
    return Math.fround(this.X + this.Width);
  }

  /** `Y + Height`: the first position that is outside. */
  get Bottom(): number {
    return Math.fround(this.Y + this.Height);
  }

  /** Whether it has no area. */
  get IsEmpty(): boolean {
    return this.Width <= 0 || this.Height <= 0;
  }

  /** Whether a position is inside. The right and bottom edges are not. */
  Contains(x: number, y: number): boolean;
  /** Whether a point, or a whole rectangle, is inside. */
  Contains(other: PointF | RectangleF): boolean;
  Contains(x: number | PointF | RectangleF, y?: number): boolean {
    checkNotNull(x, "x");
    return contains(this, typeof x === "object" ? x : new PointF(x, y));
  }

  /** Whether the two overlap. Touching is not enough. */
  IntersectsWith(rect: RectangleF): boolean {
    return overlaps(this, rect);
  }

  /** Grows this rectangle on every side. */
  Inflate(width: number, height: number): void;
  /** Grows this rectangle on every side by a size. */
  Inflate(size: SizeF): void;
  Inflate(width: number | SizeF, height?: number): void {
    checkNotNull(width, "width");
    const by = typeof width === "object" ? width : new SizeF(width, height);
    Object.assign(this, RectangleF.Inflate(this, by.Width, by.Height));
  }

  /** Shrinks this rectangle to what also lies in `rect`. */
  Intersect(rect: RectangleF): void {
    checkNotNull(rect, "rect");
    Object.assign(this, RectangleF.Intersect(rect, this));
  }

  /** Moves this rectangle. */
  Offset(x: number, y: number): void;
  /** Moves this rectangle by a point's coordinates. */
  Offset(pos: PointF): void;
  Offset(x: number | PointF, y?: number): void {
    checkNotNull(x, "x");
    this.Location = PointF.Add(this.Location, typeof x === "object" ? new SizeF(x) : new SizeF(x, y));
  }

  /** Such as `{X=1,Y=2,Width=3,Height=4}`. */
  override ToString(): string {
    return fieldsText(this, Single, ",");
  }
}
