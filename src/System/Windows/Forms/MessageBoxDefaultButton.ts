import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** The button of a message box that Enter presses at first. */
export class MessageBoxDefaultButton extends Enum<"MessageBoxDefaultButton"> {
  static override [fullName] = "System.Windows.Forms.MessageBoxDefaultButton";

  /** The first. */
  static readonly Button1 = new MessageBoxDefaultButton(0);
  /** The second. */
  static readonly Button2 = new MessageBoxDefaultButton(256);
  /** The third. */
  static readonly Button3 = new MessageBoxDefaultButton(512);
}
