import { Delegate } from "../Delegate.js";
import { fullName } from "../internal/runtime/symbols.js";

/** The method that a Timer runs. */
export class TimerCallback<State = unknown> extends Delegate<[state: State]> {
  static override [fullName] = "System.Threading.TimerCallback";
}
