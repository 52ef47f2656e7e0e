import { Delegate } from "../../Delegate.js";
import { fullName } from "../../internal/runtime/symbols.js";
import type { DataGridViewEditingControlShowingEventArgs } from "./DataGridViewEditingControlShowingEventArgs.js";

/** A method that handles an event with {@link DataGridViewEditingControlShowingEventArgs}. */
export class DataGridViewEditingControlShowingEventHandler extends Delegate<
  [sender: unknown, e: DataGridViewEditingControlShowingEventArgs]
> {
  static override [fullName] = "System.Windows.Forms.DataGridViewEditingControlShowingEventHandler";
}
