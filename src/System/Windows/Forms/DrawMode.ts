import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** Who draws the items of a list. */
export class DrawMode extends Enum<"DrawMode"> {
  static override [fullName] = "System.Windows.Forms.DrawMode";

  /** The list does. */
  static readonly Normal = new DrawMode(0);
  /** DrawItem handlers do, at one height. */
  static readonly OwnerDrawFixed = new DrawMode(1);
  /** DrawItem handlers do, at the heights that MeasureItem gives. */
  static readonly OwnerDrawVariable = new DrawMode(2);
}
