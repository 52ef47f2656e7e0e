import { Delegate } from "../../Delegate.js";
import { fullName } from "../../internal/runtime/symbols.js";
import type { ColumnClickEventArgs } from "./ColumnClickEventArgs.js";

/** A method that handles an event with {@link ColumnClickEventArgs}. */
export class ColumnClickEventHandler extends Delegate<[sender: unknown, e: ColumnClickEventArgs]> {
  static override [fullName] = "System.Windows.Forms.ColumnClickEventHandler";
}
