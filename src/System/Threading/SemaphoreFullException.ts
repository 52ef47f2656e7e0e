import { SystemException } from "../SystemException.js";
import { fullName, meaning } from "../internal/runtime/symbols.js";

/** Releasing a semaphore would take its count past the maximum. */
export class SemaphoreFullException extends SystemException {
  static override [fullName] = "System.Threading.SemaphoreFullException";
  static override [meaning] = "Releasing the semaphore would take its count past the maximum.";
}
