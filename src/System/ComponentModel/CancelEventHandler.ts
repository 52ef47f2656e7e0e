import { Delegate } from "../Delegate.js";
import { fullName } from "../internal/runtime/symbols.js";
import type { CancelEventArgs } from "./CancelEventArgs.js";

/** A method that handles an event that can be cancelled. */
export class CancelEventHandler extends Delegate<[sender: unknown, e: CancelEventArgs]> {
  static override [fullName] = "System.ComponentModel.CancelEventHandler";
}
