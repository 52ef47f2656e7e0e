import { SystemException } from "./SystemException.js";
import { errorCode, fullName, meaning } from "./internal/runtime/symbols.js";

/** The time allowed for an operation ran out. */
export class TimeoutException extends SystemException {
  static override [fullName] = "System.TimeoutException";
  static override [errorCode] = 0x80131505;
  static override [meaning] = "The time allowed for the operation ran out.";
}
