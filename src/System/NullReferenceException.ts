import { SystemException } from "./SystemException.js";
import { errorCode, fullName, meaning } from "./internal/runtime/symbols.js";

/** An instance member was called on null. JavaScript's own `null.x` throws a TypeError instead. */
export class NullReferenceException extends SystemException {
  static override [fullName] = "System.NullReferenceException";
  static override [errorCode] = 0x80004003;
  static override [meaning] = "A null reference was used where an object is needed.";
}
