import { Delegate } from "../../Delegate.js";
import { fullName } from "../../internal/runtime/symbols.js";
import type { ScrollEventArgs } from "./ScrollEventArgs.js";

/** A method that handles an event with {@link ScrollEventArgs}. */
export class ScrollEventHandler extends Delegate<[sender: unknown, e: ScrollEventArgs]> {
  static override [fullName] = "System.Windows.Forms.ScrollEventHandler";
}
