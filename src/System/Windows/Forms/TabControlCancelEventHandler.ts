import { Delegate } from "../../Delegate.js";
import { fullName } from "../../internal/runtime/symbols.js";
import type { TabControlCancelEventArgs } from "./TabControlCancelEventArgs.js";

/** A method that handles an event with {@link TabControlCancelEventArgs}. */
export class TabControlCancelEventHandler extends Delegate<[sender: unknown, e: TabControlCancelEventArgs]> {
  static override [fullName] = "System.Windows.Forms.TabControlCancelEventHandler";
}
