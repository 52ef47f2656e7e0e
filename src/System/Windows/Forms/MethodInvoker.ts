import { Delegate } from "../../Delegate.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** A method with no arguments, for `Control.Invoke`. */
export class MethodInvoker extends Delegate<[]> {
  static override [fullName] = "System.Windows.Forms.MethodInvoker";
}
