import { FormatException } from "./FormatException.js";
import { fullName } from "./internal/runtime/symbols.js";

/** Text is not a valid URI. */
export class UriFormatException extends FormatException {
  static override [fullName] = "System.UriFormatException";
}
