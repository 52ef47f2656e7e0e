import { fullName, meaning } from "../internal/runtime/symbols.js";
import { SystemException } from "../SystemException.js";

/** The data in a stream is not in the format expected. */
export class InvalidDataException extends SystemException {
  static override [fullName] = "System.IO.InvalidDataException";
  static override [meaning] = "The data is not in the format that is expected.";
}
