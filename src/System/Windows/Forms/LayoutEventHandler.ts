import { Delegate } from "../../Delegate.js";
import { fullName } from "../../internal/runtime/symbols.js";
import type { LayoutEventArgs } from "./LayoutEventArgs.js";

/** A method that handles an event with {@link LayoutEventArgs}. */
export class LayoutEventHandler extends Delegate<[sender: unknown, e: LayoutEventArgs]> {
  static override [fullName] = "System.Windows.Forms.LayoutEventHandler";
}
