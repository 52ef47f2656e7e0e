import { errorCode, fullName } from "../internal/runtime/symbols.js";
import { IOException } from "./IOException.js";

/** A drive is not available. */
export class DriveNotFoundException extends IOException {
  static override [fullName] = "System.IO.DriveNotFoundException";
  static override [errorCode] = 0x80070003;
}
