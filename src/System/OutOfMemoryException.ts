import { SystemException } from "./SystemException.js";
import { errorCode, fullName, meaning } from "./internal/runtime/symbols.js";

/** The result is larger than the engine can hold. */
export class OutOfMemoryException extends SystemException {
  static override [fullName] = "System.OutOfMemoryException";
  static override [errorCode] = 0x8007000e;
  static override [meaning] = "There is not enough memory.";
}
