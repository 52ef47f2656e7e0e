import { Delegate } from "../../Delegate.js";
import { fullName } from "../../internal/runtime/symbols.js";
import type { ItemCheckedEventArgs } from "./ItemCheckedEventArgs.js";

/** A method that handles an event with {@link ItemCheckedEventArgs}. */
export class ItemCheckedEventHandler extends Delegate<[sender: unknown, e: ItemCheckedEventArgs]> {
  static override [fullName] = "System.Windows.Forms.ItemCheckedEventHandler";
}
