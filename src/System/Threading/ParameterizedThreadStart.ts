import { Delegate } from "../Delegate.js";
import { fullName } from "../internal/runtime/symbols.js";

/** The method that a thread runs, with the argument that is given to `Start`. */
export class ParameterizedThreadStart<Argument = unknown> extends Delegate<[obj: Argument]> {
  static override [fullName] = "System.Threading.ParameterizedThreadStart";
}
