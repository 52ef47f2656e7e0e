import { Exception } from "./Exception.js";
import { errorCode, fullName } from "./internal/runtime/symbols.js";

/** The base of the exceptions that the library itself throws. */
export class SystemException extends Exception {
  static override [fullName] = "System.SystemException";
  static override [errorCode] = 0x80131501;
}
