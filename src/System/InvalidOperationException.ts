import { SystemException } from "./SystemException.js";
import { errorCode, fullName } from "./internal/runtime/symbols.js";

/** The object is not in a state that allows the call. */
export class InvalidOperationException extends SystemException {
  static override [fullName] = "System.InvalidOperationException";
  static override [errorCode] = 0x80131509;
}
