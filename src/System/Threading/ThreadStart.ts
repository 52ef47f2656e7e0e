import { Delegate } from "../Delegate.js";
import { fullName } from "../internal/runtime/symbols.js";

/** The method that a thread runs: `new ThreadStart(counter, counter.Countdown)`. */
export class ThreadStart extends Delegate<[]> {
  static override [fullName] = "System.Threading.ThreadStart";
}
