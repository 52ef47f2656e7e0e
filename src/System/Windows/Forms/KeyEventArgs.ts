import { EventArgs } from "../../EventArgs.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { Keys } from "./Keys.js";

/** A key that went down or up. */
export class KeyEventArgs extends EventArgs {
  static override [fullName] = "System.Windows.Forms.KeyEventArgs";

  /** The key with its modifiers. */
  readonly KeyData: Keys;
  /** Set it on a form that previews keys, to keep the event from the focused control. */
  Handled = false;
  /** Set it to prevent KeyPress, and the typing of the character. */
  SuppressKeyPress = false;

  /** Describes a key event. */
  constructor(keyData: Keys) {
    super();
    this.KeyData = keyData;
  }

  /** The key alone. */
  get KeyCode(): Keys {
    return this.KeyData & Keys.KeyCode;
  }

  /** The key alone, as a plain number. */
  get KeyValue(): number {
    return this.KeyCode;
  }

  /** The modifiers alone. */
  get Modifiers(): Keys {
    return this.KeyData & Keys.Modifiers;
  }

  /** Whether Shift is held. */
  get Shift(): boolean {
    return (this.KeyData & Keys.Shift) !== 0;
  }

  /** Whether Ctrl is held. */
  get Control(): boolean {
    return (this.KeyData & Keys.Control) !== 0;
  }

  /** Whether Alt is held. */
  get Alt(): boolean {
    return (this.KeyData & Keys.Alt) !== 0;
  }
}
