import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** How a dialog was answered. */
export class DialogResult extends Enum<"DialogResult"> {
  static override [fullName] = "System.Windows.Forms.DialogResult";

  /** Not yet: the dialog stays open. */
  static readonly None = new DialogResult(0);
  /** OK. */
  static readonly OK = new DialogResult(1);
  /** Cancel, or the close button. */
  static readonly Cancel = new DialogResult(2);
  /** Abort. */
  static readonly Abort = new DialogResult(3);
  /** Retry. */
  static readonly Retry = new DialogResult(4);
  /** Ignore. */
  static readonly Ignore = new DialogResult(5);
  /** Yes. */
  static readonly Yes = new DialogResult(6);
  /** No. */
  static readonly No = new DialogResult(7);
}
