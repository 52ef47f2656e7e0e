import { Delegate } from "../../Delegate.js";
import { fullName } from "../../internal/runtime/symbols.js";
import type { PreviewKeyDownEventArgs } from "./PreviewKeyDownEventArgs.js";

/** A method that handles an event with {@link PreviewKeyDownEventArgs}. */
export class PreviewKeyDownEventHandler extends Delegate<[sender: unknown, e: PreviewKeyDownEventArgs]> {
  static override [fullName] = "System.Windows.Forms.PreviewKeyDownEventHandler";
}
