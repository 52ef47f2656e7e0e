import { Delegate } from "../../Delegate.js";
import { fullName } from "../../internal/runtime/symbols.js";
import type { DataGridViewRowsAddedEventArgs } from "./DataGridViewRowsAddedEventArgs.js";

/** A method that handles an event with {@link DataGridViewRowsAddedEventArgs}. */
export class DataGridViewRowsAddedEventHandler extends Delegate<[sender: unknown, e: DataGridViewRowsAddedEventArgs]> {
  static override [fullName] = "System.Windows.Forms.DataGridViewRowsAddedEventHandler";
}
