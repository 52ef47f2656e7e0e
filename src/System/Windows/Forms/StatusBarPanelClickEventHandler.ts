import { Delegate } from "../../Delegate.js";
import { fullName } from "../../internal/runtime/symbols.js";
import type { StatusBarPanelClickEventArgs } from "./StatusBarPanelClickEventArgs.js";

/** A method that handles an event with {@link StatusBarPanelClickEventArgs}. */
export class StatusBarPanelClickEventHandler extends Delegate<[sender: unknown, e: StatusBarPanelClickEventArgs]> {
  static override [fullName] = "System.Windows.Forms.StatusBarPanelClickEventHandler";
}
