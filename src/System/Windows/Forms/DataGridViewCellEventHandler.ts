import { Delegate } from "../../Delegate.js";
import { fullName } from "../../internal/runtime/symbols.js";
import type { DataGridViewCellEventArgs } from "./DataGridViewCellEventArgs.js";

/** A method that handles an event with {@link DataGridViewCellEventArgs}. */
export class DataGridViewCellEventHandler extends Delegate<[sender: unknown, e: DataGridViewCellEventArgs]> {
  static override [fullName] = "System.Windows.Forms.DataGridViewCellEventHandler";
}
