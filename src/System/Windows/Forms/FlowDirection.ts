import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** The direction in which controls follow each other. */
export class FlowDirection extends Enum<"FlowDirection"> {
  static override [fullName] = "System.Windows.Forms.FlowDirection";

  /** Left to right. */
  static readonly LeftToRight = new FlowDirection(0);
  /** Top down. */
  static readonly TopDown = new FlowDirection(1);
  /** Right to left. */
  static readonly RightToLeft = new FlowDirection(2);
  /** Bottom up. */
  static readonly BottomUp = new FlowDirection(3);
}
