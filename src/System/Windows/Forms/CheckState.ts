import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** The state of a check box. */
export class CheckState extends Enum<"CheckState"> {
  static override [fullName] = "System.Windows.Forms.CheckState";

  /** Empty. */
  static readonly Unchecked = new CheckState(0);
  /** Ticked. */
  static readonly Checked = new CheckState(1);
  /** Neither. */
  static readonly Indeterminate = new CheckState(2);
}
