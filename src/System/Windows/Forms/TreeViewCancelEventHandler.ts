import { Delegate } from "../../Delegate.js";
import { fullName } from "../../internal/runtime/symbols.js";
import type { TreeViewCancelEventArgs } from "./TreeViewCancelEventArgs.js";

/** A method that handles an event with {@link TreeViewCancelEventArgs}. */
export class TreeViewCancelEventHandler extends Delegate<[sender: unknown, e: TreeViewCancelEventArgs]> {
  static override [fullName] = "System.Windows.Forms.TreeViewCancelEventHandler";
}
