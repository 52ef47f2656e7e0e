import { Exception } from "../Exception.js";
import { fullName, meaning } from "../internal/runtime/symbols.js";

/** A thread tried to enter a lock again in a way that the lock does not allow. */
export class LockRecursionException extends Exception {
  static override [fullName] = "System.Threading.LockRecursionException";
  static override [meaning] = "The thread already holds the lock, and may not enter it again.";
}
