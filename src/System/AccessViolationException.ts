import { errorCode, fullName } from "./internal/runtime/symbols.js";
import { SystemException } from "./SystemException.js";

/** Code read or wrote memory that is not its own. */
export class AccessViolationException extends SystemException {
  static override [fullName] = "System.AccessViolationException";
  static override [errorCode] = 0x80004003;
}
