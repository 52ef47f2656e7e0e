import { SystemException } from "./SystemException.js";
import { errorCode, fullName, meaning } from "./internal/runtime/symbols.js";

/** The object never allows the call. */
export class NotSupportedException extends SystemException {
  static override [fullName] = "System.NotSupportedException";
  static override [errorCode] = 0x80131515;
  static override [meaning] = "The operation is not supported.";
}
