import { Delegate } from "../Delegate.js";
import { fullName } from "../internal/runtime/symbols.js";
import type { ElapsedEventArgs } from "./ElapsedEventArgs.js";

/** A method that handles a timer's Elapsed. It may be a generator. */
export class ElapsedEventHandler extends Delegate<[sender: unknown, e: ElapsedEventArgs], unknown> {
  static override [fullName] = "System.Timers.ElapsedEventHandler";
}
