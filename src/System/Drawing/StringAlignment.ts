import { Enum } from "../Enum.js";
import { fullName } from "../internal/runtime/symbols.js";

/** Where text sits in its rectangle, or relative to its point. */
export class StringAlignment extends Enum<"StringAlignment"> {
  static override [fullName] = "System.Drawing.StringAlignment";

  /** At the left, or the top. */
  static readonly Near = new StringAlignment(0);
  /** In the middle. */
  static readonly Center = new StringAlignment(1);
  /** At the right, or the bottom. */
  static readonly Far = new StringAlignment(2);
}
