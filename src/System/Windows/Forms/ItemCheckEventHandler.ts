import { Delegate } from "../../Delegate.js";
import { fullName } from "../../internal/runtime/symbols.js";
import type { ItemCheckEventArgs } from "./ItemCheckEventArgs.js";

/** A method that handles an event with {@link ItemCheckEventArgs}. */
export class ItemCheckEventHandler extends Delegate<[sender: unknown, e: ItemCheckEventArgs]> {
  static override [fullName] = "System.Windows.Forms.ItemCheckEventHandler";
}
