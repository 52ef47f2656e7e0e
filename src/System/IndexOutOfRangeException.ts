import { SystemException } from "./SystemException.js";
import { errorCode, fullName } from "./internal/runtime/symbols.js";

/** An index lies outside an array or a string. */
export class IndexOutOfRangeException extends SystemException {
  static override [fullName] = "System.IndexOutOfRangeException";
  static override [errorCode] = 0x80131508;
}
