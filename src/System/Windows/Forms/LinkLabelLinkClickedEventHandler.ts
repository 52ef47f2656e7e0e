import { Delegate } from "../../Delegate.js";
import { fullName } from "../../internal/runtime/symbols.js";
import type { LinkLabelLinkClickedEventArgs } from "./LinkLabelLinkClickedEventArgs.js";

/** A method that handles an event with {@link LinkLabelLinkClickedEventArgs}. */
export class LinkLabelLinkClickedEventHandler extends Delegate<[sender: unknown, e: LinkLabelLinkClickedEventArgs]> {
  static override [fullName] = "System.Windows.Forms.LinkLabelLinkClickedEventHandler";
}
