import type { Exception } from "../Exception.js";
import { fullName } from "../internal/runtime/symbols.js";
import { AsyncCompletedEventArgs } from "./AsyncCompletedEventArgs.js";

/** How a BackgroundWorker's work has ended. */
export class RunWorkerCompletedEventArgs extends AsyncCompletedEventArgs {
  static override [fullName] = "System.ComponentModel.RunWorkerCompletedEventArgs";

  readonly #result: unknown;

  /** Holds the result, or the reason why there is none. */
  constructor(result: unknown, error: Exception | null, cancelled: boolean) {
    super(error, cancelled, null);
    this.#result = result ?? null;
  }

  /**
   * What the work stored as its `Result`.
   * @throws {@link InvalidOperationException} when it failed or was cancelled.
   */
  get Result(): unknown {
    this.RaiseExceptionIfNecessary();
    return this.#result;
  }
}
