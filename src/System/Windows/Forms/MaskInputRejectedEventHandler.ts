import { Delegate } from "../../Delegate.js";
import { fullName } from "../../internal/runtime/symbols.js";
import type { MaskInputRejectedEventArgs } from "./MaskInputRejectedEventArgs.js";

/** A method that handles an event with {@link MaskInputRejectedEventArgs}. */
export class MaskInputRejectedEventHandler extends Delegate<[sender: unknown, e: MaskInputRejectedEventArgs]> {
  static override [fullName] = "System.Windows.Forms.MaskInputRejectedEventHandler";
}
