import { errorCode, fullName, meaning } from "../internal/runtime/symbols.js";
import { IOException } from "./IOException.js";

/** The path, or a name in it, is longer than the system allows. */
export class PathTooLongException extends IOException {
  static override [fullName] = "System.IO.PathTooLongException";
  static override [errorCode] = 0x800700ce;
  static override [meaning] = "The path, or a name in it, is too long.";
}
