import { Delegate } from "../Delegate.js";
import { fullName } from "../runtime/symbols.js";

/** The method that a Timer runs. */
export class TimerCallback<State = unknown> extends Delegate<[state: State]> {
  static override [fullName] = "System.Threading.TimerCallback";
}
