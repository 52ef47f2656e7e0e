import { Delegate } from "../../Delegate.js";
import { fullName } from "../../internal/runtime/symbols.js";
import type { NodeLabelEditEventArgs } from "./NodeLabelEditEventArgs.js";

/** A method that handles an event with {@link NodeLabelEditEventArgs}. */
export class NodeLabelEditEventHandler extends Delegate<[sender: unknown, e: NodeLabelEditEventArgs]> {
  static override [fullName] = "System.Windows.Forms.NodeLabelEditEventHandler";
}
