import { errorCode, fullName, meaning } from "../internal/runtime/symbols.js";
import { IOException } from "./IOException.js";

/** The stream ended before all that was asked for could be read. */
export class EndOfStreamException extends IOException {
  static override [fullName] = "System.IO.EndOfStreamException";
  static override [errorCode] = 0x80070026;
  static override [meaning] = "The stream ended before everything could be read.";
}
