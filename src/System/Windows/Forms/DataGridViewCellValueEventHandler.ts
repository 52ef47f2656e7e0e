import { Delegate } from "../../Delegate.js";
import { fullName } from "../../internal/runtime/symbols.js";
import type { DataGridViewCellValueEventArgs } from "./DataGridViewCellValueEventArgs.js";

/** A method that handles an event with {@link DataGridViewCellValueEventArgs}. */
export class DataGridViewCellValueEventHandler extends Delegate<[sender: unknown, e: DataGridViewCellValueEventArgs]> {
  static override [fullName] = "System.Windows.Forms.DataGridViewCellValueEventHandler";
}
