import { errorCode, fullName, meaning } from "../internal/runtime/symbols.js";
import { IOException } from "./IOException.js";

/** A directory on the path does not exist. */
export class DirectoryNotFoundException extends IOException {
  static override [fullName] = "System.IO.DirectoryNotFoundException";
  static override [errorCode] = 0x80070003;
  static override [meaning] = "A directory on the path does not exist.";
}
