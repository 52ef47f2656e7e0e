import { Delegate } from "../Delegate.js";
import { fullName } from "../internal/runtime/symbols.js";
import type { ThreadExceptionEventArgs } from "./ThreadExceptionEventArgs.js";

/** A method that handles `Application.ThreadException`. */
export class ThreadExceptionEventHandler extends Delegate<[sender: unknown, e: ThreadExceptionEventArgs]> {
  static override [fullName] = "System.Threading.ThreadExceptionEventHandler";
}
