import { Exception } from "./Exception.js";
import { errorCode, fullName, meaning } from "./internal/runtime/symbols.js";

/** The traditional base of a program's own exceptions. */
export class ApplicationException extends Exception {
  static override [fullName] = "System.ApplicationException";
  static override [errorCode] = 0x80131600;
  static override [meaning] = "The application met an error.";
}
