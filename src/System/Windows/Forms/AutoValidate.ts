import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** What happens when the focus leaves a control. */
export class AutoValidate extends Enum<"AutoValidate"> {
  static override [fullName] = "System.Windows.Forms.AutoValidate";

  /** As the parent has it. */
  static readonly Inherit = new AutoValidate(-1);
  /** It is not validated. */
  static readonly Disable = new AutoValidate(0);
  /** A failure keeps the focus there. */
  static readonly EnablePreventFocusChange = new AutoValidate(1);
  /** The focus leaves even after a failure. */
  static readonly EnableAllowFocusChange = new AutoValidate(2);
}
