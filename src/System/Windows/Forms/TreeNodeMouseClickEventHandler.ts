import { Delegate } from "../../Delegate.js";
import { fullName } from "../../internal/runtime/symbols.js";
import type { TreeNodeMouseClickEventArgs } from "./TreeNodeMouseClickEventArgs.js";

/** A method that handles an event with {@link TreeNodeMouseClickEventArgs}. */
export class TreeNodeMouseClickEventHandler extends Delegate<[sender: unknown, e: TreeNodeMouseClickEventArgs]> {
  static override [fullName] = "System.Windows.Forms.TreeNodeMouseClickEventHandler";
}
