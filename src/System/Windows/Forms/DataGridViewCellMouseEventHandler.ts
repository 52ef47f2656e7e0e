import { Delegate } from "../../Delegate.js";
import { fullName } from "../../internal/runtime/symbols.js";
import type { DataGridViewCellMouseEventArgs } from "./DataGridViewCellMouseEventArgs.js";

/** A method that handles an event with {@link DataGridViewCellMouseEventArgs}. */
export class DataGridViewCellMouseEventHandler extends Delegate<[sender: unknown, e: DataGridViewCellMouseEventArgs]> {
  static override [fullName] = "System.Windows.Forms.DataGridViewCellMouseEventHandler";
}
