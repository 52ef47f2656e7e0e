import { errorCode, fullName } from "./internal/runtime/symbols.js";
import { SystemException } from "./SystemException.js";

/** Calls are nested too deeply. The library never throws it: JavaScript throws a RangeError. */
export class StackOverflowException extends SystemException {
  static override [fullName] = "System.StackOverflowException";
  static override [errorCode] = 0x800703e9;
}
