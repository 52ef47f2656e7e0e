import { Delegate } from "../../Delegate.js";
import { fullName } from "../../internal/runtime/symbols.js";
import type { PaintEventArgs } from "./PaintEventArgs.js";

/** A method that handles Paint. */
export class PaintEventHandler extends Delegate<[sender: unknown, e: PaintEventArgs]> {
  static override [fullName] = "System.Windows.Forms.PaintEventHandler";
}
