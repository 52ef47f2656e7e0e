import { SystemException } from "./SystemException.js";
import { errorCode, fullName, meaning } from "./internal/runtime/symbols.js";

/** An arithmetic operation or a conversion failed. */
export class ArithmeticException extends SystemException {
  static override [fullName] = "System.ArithmeticException";
  static override [errorCode] = 0x80070216;
  static override [meaning] = "An arithmetic operation failed.";
}
