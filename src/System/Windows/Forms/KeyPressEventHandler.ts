import { Delegate } from "../../Delegate.js";
import { fullName } from "../../internal/runtime/symbols.js";
import type { KeyPressEventArgs } from "./KeyPressEventArgs.js";

/** A method that handles KeyPress. */
export class KeyPressEventHandler extends Delegate<[sender: unknown, e: KeyPressEventArgs]> {
  static override [fullName] = "System.Windows.Forms.KeyPressEventHandler";
}
