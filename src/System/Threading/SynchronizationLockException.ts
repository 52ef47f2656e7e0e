import { SystemException } from "../SystemException.js";
import { errorCode, fullName, meaning } from "../internal/runtime/symbols.js";

/** The calling thread does not hold the lock that the call needs. */
export class SynchronizationLockException extends SystemException {
  static override [fullName] = "System.Threading.SynchronizationLockException";
  static override [errorCode] = 0x80131518;
  static override [meaning] = "The thread does not hold the lock that the operation needs.";
}
