import { SystemException } from "./SystemException.js";
import { errorCode, fullName, meaning } from "./internal/runtime/symbols.js";

/** A value does not have the type asked for, and cannot be converted to it. */
export class InvalidCastException extends SystemException {
  static override [fullName] = "System.InvalidCastException";
  static override [errorCode] = 0x80004002;
  static override [meaning] = "The value cannot be cast to that type.";
}
