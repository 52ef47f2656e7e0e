import { Delegate } from "../../Delegate.js";
import { fullName } from "../../internal/runtime/symbols.js";
import type { DataGridViewRowCancelEventArgs } from "./DataGridViewRowCancelEventArgs.js";

/** A method that handles an event with {@link DataGridViewRowCancelEventArgs}. */
export class DataGridViewRowCancelEventHandler extends Delegate<[sender: unknown, e: DataGridViewRowCancelEventArgs]> {
  static override [fullName] = "System.Windows.Forms.DataGridViewRowCancelEventHandler";
}
