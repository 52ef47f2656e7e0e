import { EventArgs } from "../../EventArgs.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** A character that was typed. */
export class KeyPressEventArgs extends EventArgs {
  static override [fullName] = "System.Windows.Forms.KeyPressEventArgs";

  /** The character. A handler may replace it. */
  KeyChar: string;
  /** Set it to keep the character out of a text box. */
  Handled = false;

  /** Describes a typed character. */
  constructor(keyChar: string) {
    super();
    this.KeyChar = keyChar;
  }
}
