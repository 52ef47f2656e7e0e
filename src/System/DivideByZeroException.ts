import { ArithmeticException } from "./ArithmeticException.js";
import { errorCode, fullName, meaning } from "./internal/runtime/symbols.js";

/** An integer or a Decimal was divided by zero. */
export class DivideByZeroException extends ArithmeticException {
  static override [fullName] = "System.DivideByZeroException";
  static override [errorCode] = 0x80020012;
  static override [meaning] = "A number was divided by zero.";
}
