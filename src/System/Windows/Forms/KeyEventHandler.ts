import { Delegate } from "../../Delegate.js";
import { fullName } from "../../internal/runtime/symbols.js";
import type { KeyEventArgs } from "./KeyEventArgs.js";

/** A method that handles KeyDown or KeyUp. */
export class KeyEventHandler extends Delegate<[sender: unknown, e: KeyEventArgs]> {
  static override [fullName] = "System.Windows.Forms.KeyEventHandler";
}
