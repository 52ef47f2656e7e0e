import { Delegate } from "../../Delegate.js";
import { fullName } from "../../internal/runtime/symbols.js";
import type { DataGridViewCellFormattingEventArgs } from "./DataGridViewCellFormattingEventArgs.js";

/** A method that handles an event with {@link DataGridViewCellFormattingEventArgs}. */
export class DataGridViewCellFormattingEventHandler extends Delegate<
  [sender: unknown, e: DataGridViewCellFormattingEventArgs]
> {
  static override [fullName] = "System.Windows.Forms.DataGridViewCellFormattingEventHandler";
}
