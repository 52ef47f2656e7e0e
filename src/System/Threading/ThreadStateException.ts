import { SystemException } from "../SystemException.js";
import { errorCode, fullName, meaning } from "../internal/runtime/symbols.js";

/** A thread is not in a state that allows the call. */
export class ThreadStateException extends SystemException {
  static override [fullName] = "System.Threading.ThreadStateException";
  static override [errorCode] = 0x80131520;
  static override [meaning] = "The thread is not in a state that allows the operation.";
}
