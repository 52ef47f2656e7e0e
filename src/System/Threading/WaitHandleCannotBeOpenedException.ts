import { ApplicationException } from "../ApplicationException.js";
import { errorCode, fullName, meaning } from "../internal/runtime/symbols.js";

/** No mutex has the name that was asked for. */
export class WaitHandleCannotBeOpenedException extends ApplicationException {
  static override [fullName] = "System.Threading.WaitHandleCannotBeOpenedException";
  static override [errorCode] = 0x8013152c;
  static override [meaning] = "No wait handle has that name.";
}
