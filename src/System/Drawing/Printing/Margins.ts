import { ICloneable } from "../../ICloneable.js";
import { implement } from "../../internal/types/declarations.js";
import { Object as SystemObject } from "../../Object.js";
import { checkNonNegative } from "../../internal/runtime/guards.js";
import { combineHashes } from "../../internal/runtime/hashing.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** The blank edges of a page, in hundredths of an inch. */
export class Margins extends SystemObject {
  static override [fullName] = "System.Drawing.Printing.Margins";

  static {
    implement(this, ICloneable);
  }

  /** The left margin. */
  Left: number;
  /** The right margin. */
  Right: number;
  /** The top margin. */
  Top: number;
  /** The bottom margin. */
  Bottom: number;

  /** The given margins, or an inch all round. */
  constructor(left = 100, right = 100, top = 100, bottom = 100) {
    super();
    for (const [name, value] of Object.entries({ left, right, top, bottom })) checkNonNegative(value, name);
    [this.Left, this.Right, this.Top, this.Bottom] = [left, right, top, bottom];
  }

  /** A copy. */
  Clone(): this {
    return this.MemberwiseClone();
  }

  /** Whether `obj` has the same four margins. */
  override Equals(obj: unknown): boolean {
    return obj instanceof Margins && obj.ToString() === this.ToString();
  }

  /** A hash code of the four margins. */
  override GetHashCode(): number {
    return [this.Left, this.Right, this.Top, this.Bottom].reduce(combineHashes);
  }

  /** The four margins by name. */
  override ToString(): string {
    return `[Margins Left=${this.Left} Right=${this.Right} Top=${this.Top} Bottom=${this.Bottom}]`;
  }
}
