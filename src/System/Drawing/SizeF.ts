import { IEquatable } from "../IEquatable.js";
import { implement } from "../internal/types/declarations.js";
import { Single } from "../Single.js";
import { checkNotNull } from "../internal/runtime/guards.js";
import { fullName } from "../internal/runtime/symbols.js";
import { ValueType } from "../ValueType.js";
import { fieldsText, float } from "./internal/geometry/numbers.js";
import { PointF } from "./PointF.js";
import { Size } from "./Size.js";

/** A width and a height in `float` numbers. It is a value type: `copy()` stands in for assignment. */
export class SizeF extends ValueType {
  static override [fullName] = "System.Drawing.SizeF";

  static {
    implement(this, IEquatable);
  }

  /** The extent from left to right. */
  Width: number;
  /** The extent from top to bottom. */
  Height: number;

  /** The given size, or 0 by 0. */
  constructor(width?: number, height?: number);
  /** The size that reaches to a point, or a copy of a size. */
  constructor(source: PointF | Size | SizeF);
  constructor(width: number | PointF | Size | SizeF = 0, height = 0) {
    super();
    checkNotNull(width, "width");
    const [w, h] =
      typeof width !== "object" ? [width, height] : "X" in width ? [width.X, width.Y] : [width.Width, width.Height];
    this.Width = float(w, "width");
    this.Height = float(h, "height");
  }

  /** 0 by 0. */
  static get Empty(): SizeF {
    return new SizeF();
  }

  /** The sum of the widths, and of the heights. */
  static Add(sz1: SizeF, sz2: SizeF): SizeF {
    checkNotNull(sz1, "sz1");
    checkNotNull(sz2, "sz2");
    return new SizeF(sz1.Width + sz2.Width, sz1.Height + sz2.Height);
  }

  /** The difference of the widths, and of the heights. */
  static Subtract(sz1: SizeF, sz2: SizeF): SizeF {
    checkNotNull(sz1, "sz1");
    checkNotNull(sz2, "sz2");
    return new SizeF(sz1.Width - sz2.Width, sz1.Height - sz2.Height);
  }

  /** Whether both are 0. */
  get IsEmpty(): boolean {
    return this.Width === 0 && this.Height === 0;
  }

  /** The far corner. */
  ToPointF(): PointF {
    return new PointF(this.Width, this.Height);
  }

  /** The size without its fractions. */
  ToSize(): Size {
    return Size.Truncate(this);
  }

  /** Such as `{Width=1, Height=2}`. */
  override ToString(): string {
    return fieldsText(this, Single, ", ");
  }
}
