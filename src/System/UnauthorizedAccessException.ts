import { SystemException } from "./SystemException.js";
import { errorCode, fullName, meaning } from "./internal/runtime/symbols.js";

/** The operating system denied access. */
export class UnauthorizedAccessException extends SystemException {
  static override [fullName] = "System.UnauthorizedAccessException";
  static override [errorCode] = 0x80070005;
  static override [meaning] = "Access was denied.";
}
