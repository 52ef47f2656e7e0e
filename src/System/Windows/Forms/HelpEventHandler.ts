import { Delegate } from "../../Delegate.js";
import { fullName } from "../../internal/runtime/symbols.js";
import type { HelpEventArgs } from "./HelpEventArgs.js";

/** A method that handles an event with {@link HelpEventArgs}. */
export class HelpEventHandler extends Delegate<[sender: unknown, e: HelpEventArgs]> {
  static override [fullName] = "System.Windows.Forms.HelpEventHandler";
}
