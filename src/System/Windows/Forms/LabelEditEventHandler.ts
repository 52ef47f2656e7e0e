import { Delegate } from "../../Delegate.js";
import { fullName } from "../../internal/runtime/symbols.js";
import type { LabelEditEventArgs } from "./LabelEditEventArgs.js";

/** A method that handles an event with {@link LabelEditEventArgs}. */
export class LabelEditEventHandler extends Delegate<[sender: unknown, e: LabelEditEventArgs]> {
  static override [fullName] = "System.Windows.Forms.LabelEditEventHandler";
}
