import { Delegate } from "../../Delegate.js";
import { fullName } from "../../internal/runtime/symbols.js";
import type { SplitterEventArgs } from "./SplitterEventArgs.js";

/** A method that handles an event with {@link SplitterEventArgs}. */
export class SplitterEventHandler extends Delegate<[sender: unknown, e: SplitterEventArgs]> {
  static override [fullName] = "System.Windows.Forms.SplitterEventHandler";
}
