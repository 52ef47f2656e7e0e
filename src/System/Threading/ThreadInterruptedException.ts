import { SystemException } from "../SystemException.js";
import { errorCode, fullName, meaning } from "../internal/runtime/symbols.js";

/** A blocking call was cut short by `Thread.Interrupt`. */
export class ThreadInterruptedException extends SystemException {
  static override [fullName] = "System.Threading.ThreadInterruptedException";
  static override [errorCode] = 0x80131519;
  static override [meaning] = "The thread was interrupted while it waited.";
}
