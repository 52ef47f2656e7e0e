import { Delegate } from "../../Delegate.js";
import { fullName } from "../../internal/runtime/symbols.js";
import type { DataGridViewRowsRemovedEventArgs } from "./DataGridViewRowsRemovedEventArgs.js";

/** A method that handles an event with {@link DataGridViewRowsRemovedEventArgs}. */
export class DataGridViewRowsRemovedEventHandler extends Delegate<
  [sender: unknown, e: DataGridViewRowsRemovedEventArgs]
> {
  static override [fullName] = "System.Windows.Forms.DataGridViewRowsRemovedEventHandler";
}
