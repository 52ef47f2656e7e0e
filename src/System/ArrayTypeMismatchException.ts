import { errorCode, fullName, meaning } from "./internal/runtime/symbols.js";
import { SystemException } from "./SystemException.js";

/** An array cannot hold the items of another. */
export class ArrayTypeMismatchException extends SystemException {
  static override [fullName] = "System.ArrayTypeMismatchException";
  static override [errorCode] = 0x80131503;
  static override [meaning] = "The array cannot hold an item of that type.";
}
