import { Delegate } from "../../Delegate.js";
import { fullName } from "../../internal/runtime/symbols.js";
import type { FormClosingEventArgs } from "./FormClosingEventArgs.js";

/** A method that handles FormClosing. */
export class FormClosingEventHandler extends Delegate<[sender: unknown, e: FormClosingEventArgs]> {
  static override [fullName] = "System.Windows.Forms.FormClosingEventHandler";
}
