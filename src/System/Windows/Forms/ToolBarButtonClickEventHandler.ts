import { Delegate } from "../../Delegate.js";
import { fullName } from "../../internal/runtime/symbols.js";
import type { ToolBarButtonClickEventArgs } from "./ToolBarButtonClickEventArgs.js";

/** A method that handles an event with {@link ToolBarButtonClickEventArgs}. */
export class ToolBarButtonClickEventHandler extends Delegate<[sender: unknown, e: ToolBarButtonClickEventArgs]> {
  static override [fullName] = "System.Windows.Forms.ToolBarButtonClickEventHandler";
}
