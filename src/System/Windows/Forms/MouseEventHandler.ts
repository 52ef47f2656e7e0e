import { Delegate } from "../../Delegate.js";
import { fullName } from "../../internal/runtime/symbols.js";
import type { MouseEventArgs } from "./MouseEventArgs.js";

/** A method that handles a mouse event. */
export class MouseEventHandler extends Delegate<[sender: unknown, e: MouseEventArgs]> {
  static override [fullName] = "System.Windows.Forms.MouseEventHandler";
}
