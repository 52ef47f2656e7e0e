import { fieldsText, int } from "../../Drawing/internal/geometry/numbers.js";
import { Size } from "../../Drawing/Size.js";
import { Int32 } from "../../Int32.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { ValueType } from "../../ValueType.js";

/** The room on the four sides of something. It is a value type: `copy()` stands in for assignment. */
export class Padding extends ValueType {
  static override [fullName] = "System.Windows.Forms.Padding";

  /** The room on the left. */
  Left: number;
  /** The room above. */
  Top: number;
  /** The room on the right. */
  Right: number;
  /** The room below. */
  Bottom: number;

  /** The same room on each side, or none. */
  constructor(all?: number);
  /** The room on each side. */
  constructor(left: number, top: number, right: number, bottom: number);
  constructor(left = 0, top = left, right = left, bottom = left) {
    super();
    this.Left = int(left, "left");
    this.Top = int(top, "top");
    this.Right = int(right, "right");
    this.Bottom = int(bottom, "bottom");
  }

  /** No room. */
  static get Empty(): Padding {
    return new Padding();
  }

  /** The room on every side, or -1 when the sides differ. */
  get All(): number {
    return this.Equals(new Padding(this.Left)) ? this.Left : -1;
  }

  set All(value: number) {
    Object.assign(this, new Padding(value));
  }

  /** `Left + Right`. */
  get Horizontal(): number {
    return this.Left + this.Right;
  }

  /** `Top + Bottom`. */
  get Vertical(): number {
    return this.Top + this.Bottom;
  }

  /** `Horizontal` by `Vertical`. */
  get Size(): Size {
    return new Size(this.Horizontal, this.Vertical);
  }

  /** Such as `{Left=1,Top=2,Right=3,Bottom=4}`. */
  override ToString(): string {
    return fieldsText(this, Int32, ",");
  }
}
