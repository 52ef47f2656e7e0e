import { errorCode, fullName } from "../runtime/symbols.js";
import { IOException } from "./IOException.js";

/** The path names a drive that `configure({ drives })` does not map. */
export class DriveNotFoundException extends IOException {
  static override [fullName] = "System.IO.DriveNotFoundException";
  static override [errorCode] = 0x80070003;
}
