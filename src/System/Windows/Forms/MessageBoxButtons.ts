import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** The buttons of a message box. */
export class MessageBoxButtons extends Enum<"MessageBoxButtons"> {
  static override [fullName] = "System.Windows.Forms.MessageBoxButtons";

  /** OK. */
  static readonly OK = new MessageBoxButtons(0);
  /** OK and Cancel. */
  static readonly OKCancel = new MessageBoxButtons(1);
  /** Abort, Retry and Ignore. */
  static readonly AbortRetryIgnore = new MessageBoxButtons(2);
  /** Yes, No and Cancel. */
  static readonly YesNoCancel = new MessageBoxButtons(3);
  /** Yes and No. */
  static readonly YesNo = new MessageBoxButtons(4);
  /** Retry and Cancel. */
  static readonly RetryCancel = new MessageBoxButtons(5);
}
