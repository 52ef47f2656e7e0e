import { IEquatable } from "../IEquatable.js";
import { Int32 } from "../Int32.js";
import { checkNotNull } from "../internal/runtime/guards.js";
import { fullName } from "../internal/runtime/symbols.js";
import { implement } from "../internal/types/declarations.js";
import { ValueType } from "../ValueType.js";
import { ceiling, fieldsText, int, round, truncate } from "./internal/geometry/numbers.js";
import type { PointF } from "./PointF.js";
import type { Size } from "./Size.js";

/** A position in whole numbers. It is a value type: `copy()` stands in for assignment. */
export class Point extends ValueType {
  static override [fullName] = "System.Drawing.Point";

  static {
    implement(this, IEquatable);
  }

  /** The distance from the left. */
  X: number;
  /** The distance from the top. */
  Y: number;

  /** The given position, or (0, 0). A lone number holds x in its low 16 bits and y in its high 16, as an LPARAM does. */
  constructor(x?: number, y?: number);
  /** The far corner of a size. */
  constructor(sz: Size);
  constructor(x: number | Size = 0, y?: number) {
    super();
    checkNotNull(x, "x");
    if (typeof x === "object") {
      this.X = int(x.Width, "x");
      this.Y = int(x.Height, "y");
    } else if (y === undefined) {
      this.X = (int(x, "dw") << 16) >> 16;
      this.Y = x >> 16;
    } else {
      this.X = int(x, "x");
      this.Y = int(y, "y");
    }
  }

  /** (0, 0). */
  static get Empty(): Point {
    return new Point();
  }

  /** The point moved forward by a size. */
  static Add(pt: Point, sz: Size): Point {
    checkNotNull(pt, "pt");
    checkNotNull(sz, "sz");
    return new Point((pt.X + sz.Width) | 0, (pt.Y + sz.Height) | 0);
  }

  /** The point moved back by a size. */
  static Subtract(pt: Point, sz: Size): Point {
    checkNotNull(pt, "pt");
    checkNotNull(sz, "sz");
    return new Point((pt.X - sz.Width) | 0, (pt.Y - sz.Height) | 0);
  }

  /** Each number rounded up. */
  static Ceiling(value: PointF): Point {
    checkNotNull(value, "value");
    return new Point(ceiling(value.X), ceiling(value.Y));
  }

  /** Each number rounded to the nearest, a half to even. */
  static Round(value: PointF): Point {
    checkNotNull(value, "value");
    return new Point(round(value.X), round(value.Y));
  }

  /** Each number without its fraction. */
  static Truncate(value: PointF): Point {
    checkNotNull(value, "value");
    return new Point(truncate(value.X), truncate(value.Y));
  }

  /** Whether this is (0, 0). */
  get IsEmpty(): boolean {
    return this.X === 0 && this.Y === 0;
  }

  /** Moves this point. */
  Offset(dx: number, dy: number): void;
  /** Moves this point by another's coordinates. */
  Offset(p: Point): void;
  Offset(dx: number | Point, dy?: number): void {
    checkNotNull(dx, "dx");
    const by = typeof dx === "object" ? dx : new Point(dx, dy);
    this.X = (this.X + by.X) | 0;
    this.Y = (this.Y + by.Y) | 0;
  }

  /** Such as `{X=1,Y=2}`. */
  override ToString(): string {
    return fieldsText(this, Int32, ",");
  }
}
