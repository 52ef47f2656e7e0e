import { IEquatable } from "../IEquatable.js";
import { Int32 } from "../Int32.js";
import { checkNotNull } from "../internal/runtime/guards.js";
import { fullName } from "../internal/runtime/symbols.js";
import { implement } from "../internal/types/declarations.js";
import { ValueType } from "../ValueType.js";
import { ceiling, fieldsText, int, round, truncate } from "./internal/geometry/numbers.js";
import type { Point } from "./Point.js";
import type { SizeF } from "./SizeF.js";

/** A width and a height in whole numbers. It is a value type: `copy()` stands in for assignment. */
export class Size extends ValueType {
  static override [fullName] = "System.Drawing.Size";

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
  constructor(source: Point | Size);
  constructor(width: number | Point | Size = 0, height = 0) {
    super();
    checkNotNull(width, "width");
    const [w, h] =
      typeof width !== "object" ? [width, height] : "X" in width ? [width.X, width.Y] : [width.Width, width.Height];
    this.Width = int(w, "width");
    this.Height = int(h, "height");
  }

  /** 0 by 0. */
  static get Empty(): Size {
    return new Size();
  }

  /** The sum of the widths, and of the heights. */
  static Add(sz1: Size, sz2: Size): Size {
    checkNotNull(sz1, "sz1");
    checkNotNull(sz2, "sz2");
    return new Size((sz1.Width + sz2.Width) | 0, (sz1.Height + sz2.Height) | 0);
  }

  /** The difference of the widths, and of the heights. */
  static Subtract(sz1: Size, sz2: Size): Size {
    checkNotNull(sz1, "sz1");
    checkNotNull(sz2, "sz2");
    return new Size((sz1.Width - sz2.Width) | 0, (sz1.Height - sz2.Height) | 0);
  }

  /** Each number rounded up. */
  static Ceiling(value: SizeF): Size {
    checkNotNull(value, "value");
    return new Size(ceiling(value.Width), ceiling(value.Height));
  }

  /** Each number rounded to the nearest, a half to even. */
  static Round(value: SizeF): Size {
    checkNotNull(value, "value");
    return new Size(round(value.Width), round(value.Height));
  }

  /** Each number without its fraction. */
  static Truncate(value: SizeF): Size {
    checkNotNull(value, "value");
    return new Size(truncate(value.Width), truncate(value.Height));
  }

  /** Whether both are 0. */
  get IsEmpty(): boolean {
    return this.Width === 0 && this.Height === 0;
  }

  /** Such as `{Width=1, Height=2}`. */
  override ToString(): string {
    return fieldsText(this, Int32, ", ");
  }
}
