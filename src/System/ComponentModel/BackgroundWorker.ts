import { asException, type Exception } from "../Exception.js";
import { checkRange, INT32_MAX, INT32_MIN } from "../internal/runtime/guards.js";
import { fullName } from "../internal/runtime/symbols.js";
import type { Yielding } from "../internal/runtime/yielding.js";
import { InvalidOperationException } from "../InvalidOperationException.js";
import { callYielding } from "../Threading/internal/fibers/callables.js";
import { queueOnFiber } from "../Threading/internal/fibers/pool.js";
import { uiThread } from "../Threading/internal/fibers/ui-thread.js";
import { giveTurn, runToEnd } from "../Threading/internal/waiting/blocking.js";
import { shouldYield, shouldYieldWhenPolled } from "../Threading/internal/waiting/time-slice.js";
import { Component } from "./Component.js";
import { DoWorkEventArgs } from "./DoWorkEventArgs.js";
import type { Handler } from "./Handler.js";
import { defineEvents, handlersOf, raise } from "./internal/events/events.js";
import { ProgressChangedEventArgs } from "./ProgressChangedEventArgs.js";
import { RunWorkerCompletedEventArgs } from "./RunWorkerCompletedEventArgs.js";

export interface BackgroundWorker {
  /** Adds a handler that does the work, on a thread of the pool of this heap. It may be a generator. */
  add_DoWork(handler: Handler<DoWorkEventArgs>): void;
  /** Removes a DoWork handler. */
  remove_DoWork(handler: Handler<DoWorkEventArgs>): void;
  /** Adds a handler that is called for each `ReportProgress`. */
  add_ProgressChanged(handler: Handler<ProgressChangedEventArgs>): void;
  /** Removes a ProgressChanged handler. */
  remove_ProgressChanged(handler: Handler<ProgressChangedEventArgs>): void;
  /** Adds a handler that is called when the work has ended, in whatever way. */
  add_RunWorkerCompleted(handler: Handler<RunWorkerCompletedEventArgs>): void;
  /** Removes a RunWorkerCompleted handler. */
  remove_RunWorkerCompleted(handler: Handler<RunWorkerCompletedEventArgs>): void;
}

/**
 * Does work on another thread on this heap. While a message loop runs, it reports progress and the end of the work on
 * the thread of the windows, and otherwise on the pool.
 *
 * @example
 * ```ts
 * import { Console } from "tscorlib/System";
 * import { BackgroundWorker } from "tscorlib/System/ComponentModel";
 * import { Thread } from "tscorlib/System/Threading";
 *
 * const worker = new BackgroundWorker();
 * worker.add_DoWork(function* (_sender, e) {
 *   yield* Thread.sleepYielding(10);
 *   e.Result = 42;
 * });
 * worker.add_RunWorkerCompleted((_sender, e) => Console.WriteLine(e.Result)); // 42
 * worker.RunWorkerAsync();
 * while (worker.IsBusy) Thread.Sleep(5);
 * ```
 */
export class BackgroundWorker extends Component {
  static override [fullName] = "System.ComponentModel.BackgroundWorker";

  static {
    defineEvents(this, "DoWork", "ProgressChanged", "RunWorkerCompleted");
  }

  /** Whether the work may call `ReportProgress`. */
  WorkerReportsProgress = false;
  /** Whether `CancelAsync` may be called. */
  WorkerSupportsCancellation = false;
  #isBusy = false;
  #isCancellationPending = false;

  /** Whether work has been started, and RunWorkerCompleted has not been raised for it. */
  get IsBusy(): boolean {
    if (shouldYieldWhenPolled()) giveTurn();
    return this.#isBusy;
  }

  /** Whether `CancelAsync` has been called. The work should then set its event's `Cancel`, and return. */
  get CancellationPending(): boolean {
    if (shouldYield()) giveTurn(); // Work that cannot yield would never let the request be made.
    return this.#isCancellationPending;
  }

  /**
   * Starts the work, and returns at once.
   * @param argument Becomes the DoWork event's `Argument`.
   * @throws {@link InvalidOperationException} when it is busy.
   */
  RunWorkerAsync(argument: unknown = null): void {
    if (this.#isBusy) throw new InvalidOperationException("Cannot start the BackgroundWorker: it is still busy.");
    [this.#isBusy, this.#isCancellationPending] = [true, false];
    queueOnFiber(this.#work(new DoWorkEventArgs(argument)));
  }

  /**
   * Sets `CancellationPending`.
   * @throws {@link InvalidOperationException} unless `WorkerSupportsCancellation` is set.
   */
  CancelAsync(): void {
    if (!this.WorkerSupportsCancellation)
      throw new InvalidOperationException("Cannot cancel the work: WorkerSupportsCancellation is false.");
    this.#isCancellationPending = true;
  }

  /**
   * Has ProgressChanged raised, and returns without waiting for that.
   * @throws {@link InvalidOperationException} unless `WorkerReportsProgress` is set.
   */
  ReportProgress(percentProgress: number, userState: unknown = null): void {
    checkRange(percentProgress, INT32_MIN, INT32_MAX, "percentProgress");
    if (!this.WorkerReportsProgress)
      throw new InvalidOperationException("Cannot report progress: WorkerReportsProgress is false.");
    post(() => {
      this.OnProgressChanged(new ProgressChangedEventArgs(percentProgress, userState));
    });
    if (shouldYield()) giveTurn();
  }

  /** Raises DoWork. An override cannot yield, and neither can the handlers that it has this call. */
  protected OnDoWork(e: DoWorkEventArgs): void {
    runToEnd(this.#raiseDoWork(e));
  }

  /** Raises ProgressChanged. */
  protected OnProgressChanged(e: ProgressChangedEventArgs): void {
    raise(this, "ProgressChanged", e);
  }

  /** Raises RunWorkerCompleted. */
  protected OnRunWorkerCompleted(e: RunWorkerCompletedEventArgs): void {
    raise(this, "RunWorkerCompleted", e);
  }

  *#raiseDoWork(e: DoWorkEventArgs): Yielding {
    const handlers = handlersOf(this, "DoWork");
    if (handlers) yield* callYielding(handlers, [this, e]);
  }

  *#work(e: DoWorkEventArgs): Yielding {
    let failure: Exception | null = null;
    try {
      if (this.OnDoWork === BackgroundWorker.prototype.OnDoWork) yield* this.#raiseDoWork(e);
      else this.OnDoWork(e);
    } catch (error) {
      failure = asException(error);
    }
    post(() => {
      this.#isBusy = this.#isCancellationPending = false;
      this.OnRunWorkerCompleted(new RunWorkerCompletedEventArgs(e.Result, failure, !failure && e.Cancel));
    });
  }
}

function post(action: () => void): void {
  if (uiThread.post) uiThread.post(action);
  else queueOnFiber(callYielding(action, []));
}
