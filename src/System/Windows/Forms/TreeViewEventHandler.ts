import { Delegate } from "../../Delegate.js";
import { fullName } from "../../internal/runtime/symbols.js";
import type { TreeViewEventArgs } from "./TreeViewEventArgs.js";

/** A method that handles an event with {@link TreeViewEventArgs}. */
export class TreeViewEventHandler extends Delegate<[sender: unknown, e: TreeViewEventArgs]> {
  static override [fullName] = "System.Windows.Forms.TreeViewEventHandler";
}
