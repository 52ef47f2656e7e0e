import { Delegate } from "../../Delegate.js";
import { fullName } from "../../internal/runtime/symbols.js";
import type { FormClosedEventArgs } from "./FormClosedEventArgs.js";

/** A method that handles FormClosed. */
export class FormClosedEventHandler extends Delegate<[sender: unknown, e: FormClosedEventArgs]> {
  static override [fullName] = "System.Windows.Forms.FormClosedEventHandler";
}
