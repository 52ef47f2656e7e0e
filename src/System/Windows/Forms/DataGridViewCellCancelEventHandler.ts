import { Delegate } from "../../Delegate.js";
import { fullName } from "../../internal/runtime/symbols.js";
import type { DataGridViewCellCancelEventArgs } from "./DataGridViewCellCancelEventArgs.js";

/** A method that handles an event with {@link DataGridViewCellCancelEventArgs}. */
export class DataGridViewCellCancelEventHandler extends Delegate<
  [sender: unknown, e: DataGridViewCellCancelEventArgs]
> {
  static override [fullName] = "System.Windows.Forms.DataGridViewCellCancelEventHandler";
}
