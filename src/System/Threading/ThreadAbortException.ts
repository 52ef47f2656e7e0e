import { SystemException } from "../SystemException.js";
import { errorCode, fullName, meaning } from "../internal/runtime/symbols.js";

export const exceptionState = Symbol("exceptionState");

/** Raised in a thread by `Thread.Abort`. If nothing catches it, the thread ends and the process goes on. */
export class ThreadAbortException extends SystemException {
  static override [fullName] = "System.Threading.ThreadAbortException";
  static override [errorCode] = 0x80131530;
  static override [meaning] = "The thread is being aborted.";

  /** @internal */
  declare [exceptionState]?: unknown;

  /** What was passed to `Abort`, or null. */
  get ExceptionState(): unknown {
    return this[exceptionState] ?? null;
  }
}
