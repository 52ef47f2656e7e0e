import { Delegate } from "../../Delegate.js";
import { fullName } from "../../internal/runtime/symbols.js";
import type { ListViewItemSelectionChangedEventArgs } from "./ListViewItemSelectionChangedEventArgs.js";

/** A method that handles an event with {@link ListViewItemSelectionChangedEventArgs}. */
export class ListViewItemSelectionChangedEventHandler extends Delegate<
  [sender: unknown, e: ListViewItemSelectionChangedEventArgs]
> {
  static override [fullName] = "System.Windows.Forms.ListViewItemSelectionChangedEventHandler";
}
