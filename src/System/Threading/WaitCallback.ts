import { Delegate } from "../Delegate.js";
import { fullName } from "../internal/runtime/symbols.js";

/** A method for the thread pool to run. */
export class WaitCallback<State = unknown> extends Delegate<[state: State]> {
  static override [fullName] = "System.Threading.WaitCallback";
}
