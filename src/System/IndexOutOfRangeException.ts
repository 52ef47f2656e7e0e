import { SystemException } from "./SystemException.js";
import { errorCode, fullName, meaning } from "./internal/runtime/symbols.js";

/** An index lies outside an array or a string. */
export class IndexOutOfRangeException extends SystemException {
  static override [fullName] = "System.IndexOutOfRangeException";
  static override [errorCode] = 0x80131508;
  static override [meaning] = "The index is outside the array.";
}
