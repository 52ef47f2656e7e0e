import { EventArgs } from "../EventArgs.js";
import type { Exception } from "../Exception.js";
import { fullName } from "../internal/runtime/symbols.js";
import { InvalidOperationException } from "../InvalidOperationException.js";

/** How work on another thread has ended. */
export class AsyncCompletedEventArgs extends EventArgs {
  static override [fullName] = "System.ComponentModel.AsyncCompletedEventArgs";

  /** What the work threw, or null. */
  readonly Error: Exception | null;
  /** Whether the work was cancelled. */
  readonly Cancelled: boolean;
  /** What identifies the work, or null. */
  readonly UserState: unknown;

  /** Holds the three values. */
  constructor(error: Exception | null, cancelled: boolean, userState: unknown) {
    super();
    this.Error = error;
    this.Cancelled = cancelled;
    this.UserState = userState ?? null;
  }

  /** @throws {@link InvalidOperationException} when the work was cancelled, or failed. The failure is its inner exception. */
  protected RaiseExceptionIfNecessary(): void {
    if (this.Error) throw new InvalidOperationException("The work has no result: it threw an exception.", this.Error);
    if (this.Cancelled) throw new InvalidOperationException("The work has no result: it was cancelled.");
  }
}
