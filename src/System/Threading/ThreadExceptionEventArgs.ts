import { EventArgs } from "../EventArgs.js";
import type { Exception } from "../Exception.js";
import { fullName } from "../internal/runtime/symbols.js";

/** An exception that the handler of a form's event let escape. */
export class ThreadExceptionEventArgs extends EventArgs {
  static override [fullName] = "System.Threading.ThreadExceptionEventArgs";

  /** The exception. */
  readonly Exception: Exception;

  /** Describes the event. */
  constructor(t: Exception) {
    super();
    this.Exception = t;
  }
}
