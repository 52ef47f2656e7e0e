import { Delegate } from "../../Delegate.js";
import { fullName } from "../../internal/runtime/symbols.js";
import type { DataGridViewCellValidatingEventArgs } from "./DataGridViewCellValidatingEventArgs.js";

/** A method that handles an event with {@link DataGridViewCellValidatingEventArgs}. */
export class DataGridViewCellValidatingEventHandler extends Delegate<
  [sender: unknown, e: DataGridViewCellValidatingEventArgs]
> {
  static override [fullName] = "System.Windows.Forms.DataGridViewCellValidatingEventHandler";
}
