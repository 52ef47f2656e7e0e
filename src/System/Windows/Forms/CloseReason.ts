import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** Why a form is closing. */
export class CloseReason extends Enum<"CloseReason"> {
  static override [fullName] = "System.Windows.Forms.CloseReason";

  /** For no known reason. */
  static readonly None = new CloseReason(0);
  /** The system is shutting down, which is never given here. */
  static readonly WindowsShutDown = new CloseReason(1);
  /** Its MDI parent is closing. */
  static readonly MdiFormClosing = new CloseReason(2);
  /** The user closed it, or `Close` was called. */
  static readonly UserClosing = new CloseReason(3);
  /** A task manager is ending it, which is never given here. */
  static readonly TaskManagerClosing = new CloseReason(4);
  /** Its owner is closing. */
  static readonly FormOwnerClosing = new CloseReason(5);
  /** `Application.Exit` was called. */
  static readonly ApplicationExitCall = new CloseReason(6);
}
