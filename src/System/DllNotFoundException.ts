import { errorCode, fullName } from "./internal/runtime/symbols.js";
import { TypeLoadException } from "./TypeLoadException.js";

/** A native library cannot be found. */
export class DllNotFoundException extends TypeLoadException {
  static override [fullName] = "System.DllNotFoundException";
  static override [errorCode] = 0x80131524;
}
