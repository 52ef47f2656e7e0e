import { Delegate } from "../../Delegate.js";
import { fullName } from "../../internal/runtime/symbols.js";
import type { DataGridViewRowEventArgs } from "./DataGridViewRowEventArgs.js";

/** A method that handles an event with {@link DataGridViewRowEventArgs}. */
export class DataGridViewRowEventHandler extends Delegate<[sender: unknown, e: DataGridViewRowEventArgs]> {
  static override [fullName] = "System.Windows.Forms.DataGridViewRowEventHandler";
}
