import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** The direction in which a gradient crosses its rectangle. */
export class LinearGradientMode extends Enum<"LinearGradientMode"> {
  static override [fullName] = "System.Drawing.Drawing2D.LinearGradientMode";

  /** From left to right. */
  static readonly Horizontal = new LinearGradientMode(0);
  /** From top to bottom. */
  static readonly Vertical = new LinearGradientMode(1);
  /** From the top left corner to the bottom right. */
  static readonly ForwardDiagonal = new LinearGradientMode(2);
  /** From the top right corner to the bottom left. */
  static readonly BackwardDiagonal = new LinearGradientMode(3);
}
