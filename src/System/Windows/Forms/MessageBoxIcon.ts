import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** The symbol of a message box. */
export class MessageBoxIcon extends Enum<"MessageBoxIcon"> {
  static override [fullName] = "System.Windows.Forms.MessageBoxIcon";

  /** No symbol. */
  static readonly None = new MessageBoxIcon(0);
  /** A cross in a red circle. */
  static readonly Error = new MessageBoxIcon(16);
  /** The same as `Error`. */
  static readonly Hand = new MessageBoxIcon(16);
  /** The same as `Error`. */
  static readonly Stop = new MessageBoxIcon(16);
  /** A question mark. */
  static readonly Question = new MessageBoxIcon(32);
  /** An exclamation mark. */
  static readonly Warning = new MessageBoxIcon(48);
  /** The same as `Warning`. */
  static readonly Exclamation = new MessageBoxIcon(48);
  /** An i. */
  static readonly Information = new MessageBoxIcon(64);
  /** The same as `Information`. */
  static readonly Asterisk = new MessageBoxIcon(64);
}
