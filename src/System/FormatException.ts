import { SystemException } from "./SystemException.js";
import { errorCode, fullName, meaning } from "./internal/runtime/symbols.js";

/** A text or a format string is malformed. */
export class FormatException extends SystemException {
  static override [fullName] = "System.FormatException";
  static override [errorCode] = 0x80131537;
  static override [meaning] = "The text is not in the format that is expected.";
}
