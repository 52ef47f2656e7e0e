import { Delegate } from "../../Delegate.js";
import { fullName } from "../../internal/runtime/symbols.js";
import type { ControlEventArgs } from "./ControlEventArgs.js";

/** A method that handles an event with {@link ControlEventArgs}. */
export class ControlEventHandler extends Delegate<[sender: unknown, e: ControlEventArgs]> {
  static override [fullName] = "System.Windows.Forms.ControlEventHandler";
}
