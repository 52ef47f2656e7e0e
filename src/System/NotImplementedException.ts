import { SystemException } from "./SystemException.js";
import { errorCode, fullName, meaning } from "./internal/runtime/symbols.js";

/** The member has not been written yet. */
export class NotImplementedException extends SystemException {
  static override [fullName] = "System.NotImplementedException";
  static override [errorCode] = 0x80004001;
  static override [meaning] = "The operation has not been written yet.";
}
