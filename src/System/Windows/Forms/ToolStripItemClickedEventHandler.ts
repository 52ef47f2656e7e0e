import { Delegate } from "../../Delegate.js";
import { fullName } from "../../internal/runtime/symbols.js";
import type { ToolStripItemClickedEventArgs } from "./ToolStripItemClickedEventArgs.js";

/** A method that handles an event with {@link ToolStripItemClickedEventArgs}. */
export class ToolStripItemClickedEventHandler extends Delegate<[sender: unknown, e: ToolStripItemClickedEventArgs]> {
  static override [fullName] = "System.Windows.Forms.ToolStripItemClickedEventHandler";
}
