import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** How a new clip combines with the present one. */
export class CombineMode extends Enum<"CombineMode"> {
  static override [fullName] = "System.Drawing.Drawing2D.CombineMode";

  /** The new one alone. */
  static readonly Replace = new CombineMode(0);
  /** What is in both. */
  static readonly Intersect = new CombineMode(1);
  /** What is in either. */
  static readonly Union = new CombineMode(2);
  /** What is in just one. */
  static readonly Xor = new CombineMode(3);
  /** The present one without the new. */
  static readonly Exclude = new CombineMode(4);
  /** The new one without the present. */
  static readonly Complement = new CombineMode(5);
}
