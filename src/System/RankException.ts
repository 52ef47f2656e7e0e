import { errorCode, fullName, meaning } from "./internal/runtime/symbols.js";
import { SystemException } from "./SystemException.js";

/** An array has the wrong number of dimensions. */
export class RankException extends SystemException {
  static override [fullName] = "System.RankException";
  static override [errorCode] = 0x80131517;
  static override [meaning] = "The array has the wrong number of dimensions.";
}
