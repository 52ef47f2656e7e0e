import { Delegate } from "../Delegate.js";
import { fullName } from "../internal/runtime/symbols.js";

/** The method that the pool calls when a handle is signalled, or the wait for it has timed out. */
export class WaitOrTimerCallback<State = unknown> extends Delegate<[state: State, timedOut: boolean]> {
  static override [fullName] = "System.Threading.WaitOrTimerCallback";
}
