import { errorCode, fullName, meaning } from "../../internal/runtime/symbols.js";
import { SystemException } from "../../SystemException.js";

/** A dictionary does not hold the key that was asked for. */
export class KeyNotFoundException extends SystemException {
  static override [fullName] = "System.Collections.Generic.KeyNotFoundException";
  static override [errorCode] = 0x80131577;
  static override [meaning] = "The dictionary does not hold the key.";
}
