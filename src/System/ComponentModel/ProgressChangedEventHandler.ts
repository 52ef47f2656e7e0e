import { Delegate } from "../Delegate.js";
import { fullName } from "../internal/runtime/symbols.js";
import type { ProgressChangedEventArgs } from "./ProgressChangedEventArgs.js";

/** A method that handles a report of progress. */
export class ProgressChangedEventHandler extends Delegate<[sender: unknown, e: ProgressChangedEventArgs]> {
  static override [fullName] = "System.ComponentModel.ProgressChangedEventHandler";
}
