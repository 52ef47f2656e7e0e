import { SystemException } from "./SystemException.js";
import { errorCode, fullName, meaning } from "./internal/runtime/symbols.js";

/** A class is declared in a way that .NET forbids. */
export class TypeLoadException extends SystemException {
  static override [fullName] = "System.TypeLoadException";
  static override [errorCode] = 0x80131522;
  static override [meaning] = "A type could not be loaded.";
}
