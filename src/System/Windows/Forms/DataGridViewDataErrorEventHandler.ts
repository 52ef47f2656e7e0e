import { Delegate } from "../../Delegate.js";
import { fullName } from "../../internal/runtime/symbols.js";
import type { DataGridViewDataErrorEventArgs } from "./DataGridViewDataErrorEventArgs.js";

/** A method that handles an event with {@link DataGridViewDataErrorEventArgs}. */
export class DataGridViewDataErrorEventHandler extends Delegate<[sender: unknown, e: DataGridViewDataErrorEventArgs]> {
  static override [fullName] = "System.Windows.Forms.DataGridViewDataErrorEventHandler";
}
