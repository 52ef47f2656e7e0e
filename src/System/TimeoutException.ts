import { SystemException } from "./SystemException.js";
import { errorCode, fullName } from "./internal/runtime/symbols.js";

/** The time allowed for an operation ran out. */
export class TimeoutException extends SystemException {
  static override [fullName] = "System.TimeoutException";
  static override [errorCode] = 0x80131505;
}
