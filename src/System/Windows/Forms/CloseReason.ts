import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** Why a form is closing. */
export class CloseReason extends Enum<"CloseReason"> {
  static override [fullName] = "System.Windows.Forms.CloseReason";

  /** Its DialogResult was set. */
  static readonly None = new CloseReason(0);
  /** The user closed it or the page, or `Close` was called. */
  static readonly UserClosing = new CloseReason(3);
  /** `Application.Exit` was called. */
  static readonly ApplicationExitCall = new CloseReason(6);
}
