import { errorCode, fullName } from "./internal/runtime/symbols.js";
import { TypeLoadException } from "./TypeLoadException.js";

/** A native library has no such function. */
export class EntryPointNotFoundException extends TypeLoadException {
  static override [fullName] = "System.EntryPointNotFoundException";
  static override [errorCode] = 0x80131523;
}
