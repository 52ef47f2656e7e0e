import { IEquatable } from "../IEquatable.js";
import { Int32 } from "../Int32.js";
import { checkNotNull } from "../internal/runtime/guards.js";
import { fullName } from "../internal/runtime/symbols.js";
import { implement } from "../internal/types/declarations.js";
import { ValueType } from "../ValueType.js";
import { contains, intersectionOf, overlaps, unionOf } from "./internal/geometry/edges.js";
import { ceiling, fieldsText, int, round, truncate } from "./internal/geometry/numbers.js";
import { Point } from "./Point.js";
import type { RectangleF } from "./RectangleF.js";
import { Size } from "./Size.js";

/** A position and a size in whole numbers. It is a value type: `copy()` stands in for assignment. */
export class Rectangle extends ValueType {
  static override [fullName] = "System.Drawing.Rectangle";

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
  constructor(location: Point, size: Size);
  constructor(x: number | Point = 0, y: number | Size = 0, width = 0, height = 0) {
    super();
    checkNotNull(x, "x");
    checkNotNull(y, "y");
    const size = typeof y === "object" ? y : { Width: width, Height: height };
    this.X = int(typeof x === "object" ? x.X : x, "x");
    this.Y = int(typeof x === "object" ? x.Y : y, "y");
    this.Width = int(size.Width, "width");
    this.Height = int(size.Height, "height");
  }

  /** An empty rectangle at (0, 0). */
  static get Empty(): Rectangle {
    return new Rectangle();
  }

  /** The rectangle between four edges. */
  static FromLTRB(left: number, top: number, right: number, bottom: number): Rectangle {
    return new Rectangle(left, top, (right - left) | 0, (bottom - top) | 0);
  }

  /** A copy that reaches `x` further on the left and right, and `y` further above and below. */
  static Inflate(rect: Rectangle, x: number, y: number): Rectangle {
    checkNotNull(rect, "rect");
    return new Rectangle((rect.X - x) | 0, (rect.Y - y) | 0, (rect.Width + 2 * x) | 0, (rect.Height + 2 * y) | 0);
  }

  /** What lies in both, or `Empty` when they do not even touch. */
  static Intersect(a: Rectangle, b: Rectangle): Rectangle {
    return Rectangle.FromLTRB(...intersectionOf(a, b));
  }

  /** The smallest rectangle that holds both. */
  static Union(a: Rectangle, b: Rectangle): Rectangle {
    return Rectangle.FromLTRB(...unionOf(a, b));
  }

  /** Each number rounded up. */
  static Ceiling(value: RectangleF): Rectangle {
    checkNotNull(value, "value");
    return new Rectangle(ceiling(value.X), ceiling(value.Y), ceiling(value.Width), ceiling(value.Height));
  }

  /** Each number rounded to the nearest, a half to even. */
  static Round(value: RectangleF): Rectangle {
    checkNotNull(value, "value");
    return new Rectangle(round(value.X), round(value.Y), round(value.Width), round(value.Height));
  }

  /** Each number without its fraction. */
  static Truncate(value: RectangleF): Rectangle {
    checkNotNull(value, "value");
    return new Rectangle(truncate(value.X), truncate(value.Y), truncate(value.Width), truncate(value.Height));
  }

  /** The top left corner. You get a copy. */
  get Location(): Point {
    return new Point(this.X, this.Y);
  }

  set Location(value: Point) {
    checkNotNull(value, "value");
    [this.X, this.Y] = [value.X, value.Y];
  }

  /** The width and the height. You get a copy. */
  get Size(): Size {
    return new Size(this.Width, this.Height);
  }

  set Size(value: Size) {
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
    return (this.X + this.Width) | 0;
  }

  /** `Y + Height`: the first position that is outside. */
  get Bottom(): number {
    return (this.Y + this.Height) | 0;
  }

  /** Whether all four numbers are 0. */
  get IsEmpty(): boolean {
    return this.X === 0 && this.Y === 0 && this.Width === 0 && this.Height === 0;
  }

  /** Whether a position is inside. The right and bottom edges are not. */
  Contains(x: number, y: number): boolean;
  /** Whether a point, or a whole rectangle, is inside. */
  Contains(other: Point | Rectangle): boolean;
  Contains(x: number | Point | Rectangle, y?: number): boolean {
    checkNotNull(x, "x");
    return contains(this, typeof x === "object" ? x : new Point(x, y));
  }

  /** Whether the two overlap. Touching is not enough. */
  IntersectsWith(rect: Rectangle): boolean {
    return overlaps(this, rect);
  }

  /** Grows this rectangle on every side. */
  Inflate(width: number, height: number): void;
  /** Grows this rectangle on every side by a size. */
  Inflate(size: Size): void;
  Inflate(width: number | Size, height?: number): void {
    checkNotNull(width, "width");
    const by = typeof width === "object" ? width : new Size(width, height);
    Object.assign(this, Rectangle.Inflate(this, by.Width, by.Height));
  }

  /** Shrinks this rectangle to what also lies in `rect`. */
  Intersect(rect: Rectangle): void {
    checkNotNull(rect, "rect");
    Object.assign(this, Rectangle.Intersect(rect, this));
  }

  /** Moves this rectangle. */
  Offset(x: number, y: number): void;
  /** Moves this rectangle by a point's coordinates. */
  Offset(pos: Point): void;
  Offset(x: number | Point, y?: number): void {
    checkNotNull(x, "x");
    this.Location = Point.Add(this.Location, typeof x === "object" ? new Size(x) : new Size(x, y));
  }

  /** Such as `{X=1,Y=2,Width=3,Height=4}`. */
  override ToString(): string {
    return fieldsText(this, Int32, ",");
  }
}
