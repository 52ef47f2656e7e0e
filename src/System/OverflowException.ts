import { ArithmeticException } from "./ArithmeticException.js";
import { errorCode, fullName, meaning } from "./internal/runtime/symbols.js";

/** A result does not fit its type. */
export class OverflowException extends ArithmeticException {
  static override [fullName] = "System.OverflowException";
  static override [errorCode] = 0x80131516;
  static override [meaning] = "The result does not fit its type.";
}
