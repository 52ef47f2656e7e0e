import { Delegate } from "../../Delegate.js";
import { fullName } from "../../internal/runtime/symbols.js";
import type { TabControlEventArgs } from "./TabControlEventArgs.js";

/** A method that handles an event with {@link TabControlEventArgs}. */
export class TabControlEventHandler extends Delegate<[sender: unknown, e: TabControlEventArgs]> {
  static override [fullName] = "System.Windows.Forms.TabControlEventHandler";
}
