import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** The direction of text. */
export class RightToLeft extends Enum<"RightToLeft"> {
  static override [fullName] = "System.Windows.Forms.RightToLeft";

  /** Left to right. */
  static readonly No = new RightToLeft(0);
  /** Right to left. */
  static readonly Yes = new RightToLeft(1);
  /** As the parent has it. */
  static readonly Inherit = new RightToLeft(2);
}
