import { IEquatable } from "../IEquatable.js";
import { implement } from "../internal/types/declarations.js";
import { Single } from "../Single.js";
import { checkNotNull } from "../internal/runtime/guards.js";
import { fullName } from "../internal/runtime/symbols.js";
import { ValueType } from "../ValueType.js";
import { fieldsText, float } from "./internal/geometry/numbers.js";
import type { Size } from "./Size.js";
import type { SizeF } from "./SizeF.js";

/** A position in `float` numbers. It is a value type: `copy()` stands in for assignment. */
export class PointF extends ValueType {
  static override [fullName] = "System.Drawing.PointF";

  static {
    implement(this, IEquatable);
  }

  /** The distance from the left. */
  X: number;
  /** The distance from the top. */
  Y: number;

  /** The given position, or (0, 0). */
  constructor(x?: number, y?: number);
  /** Stands in for the conversion from a Point. */
  constructor(point: { readonly X: number; readonly Y: number });
  constructor(x: number | { readonly X: number; readonly Y: number } = 0, y = 0) {
    super();
    checkNotNull(x, "x");
    this.X = float(typeof x === "object" ? x.X : x, "x");
    this.Y = float(typeof x === "object" ? x.Y : y, "y");
  }

  /** (0, 0). */
  static get Empty(): PointF {
    return new PointF();
  }

  /** The point moved forward by a size. */
  static Add(pt: PointF, sz: Size | SizeF): PointF {
    checkNotNull(pt, "pt");
    checkNotNull(sz, "sz");
    return new PointF(pt.X + sz.Width, pt.Y + sz.Height);
  }

  /** The point moved back by a size. */
  static Subtract(pt: PointF, sz: Size | SizeF): PointF {
    checkNotNull(pt, "pt");
    checkNotNull(sz, "sz");
    return new PointF(pt.X - sz.Width, pt.Y - sz.Height);
  }

  /** Whether this is (0, 0). */
  get IsEmpty(): boolean {
    return this.X === 0 && this.Y === 0;
  }

  /** Such as `{X=1, Y=2}`. */
  override ToString(): string {
    return fieldsText(this, Single, ", ");
  }
}
