import { Delegate } from "../../Delegate.js";
import { fullName } from "../../internal/runtime/symbols.js";
import type { SplitterCancelEventArgs } from "./SplitterCancelEventArgs.js";

/** A method that handles an event with {@link SplitterCancelEventArgs}. */
export class SplitterCancelEventHandler extends Delegate<[sender: unknown, e: SplitterCancelEventArgs]> {
  static override [fullName] = "System.Windows.Forms.SplitterCancelEventHandler";
}
