import { Timer as ThreadingTimer } from "../Threading/Timer.js";
import { invokeYielding } from "../../language/yielding.js";
import { Component } from "../ComponentModel/Component.js";
import type { Handler } from "../ComponentModel/Handler.js";
import { ISupportInitialize } from "../ComponentModel/ISupportInitialize.js";
import { DateTime } from "../DateTime.js";
import { Delegate } from "../Delegate.js";
import { ArgumentException } from "../internal/exceptions/base.js";
import { describe } from "../internal/runtime/describe.js";
import { INT32_MAX } from "../internal/runtime/guards.js";
import { fullName } from "../internal/runtime/symbols.js";
import { implement } from "../internal/types/declarations.js";
import { ObjectDisposedException } from "../ObjectDisposedException.js";
import type { TimeSpan } from "../TimeSpan.js";
import { ElapsedEventArgs } from "./ElapsedEventArgs.js";
import type { Yielding } from "../internal/runtime/yielding.js";

/**
 * Raises Elapsed at intervals, on a pool thread of this heap: so handlers share every object with the program, and run
 * while that is blocked or idle. It does not keep the process alive. As in .NET, what a handler throws is ignored.
 *
 * @example
 * ```ts
 * import { Console } from "tscorlib/System";
 * import { ManualResetEvent } from "tscorlib/System/Threading";
 * import { Timer } from "tscorlib/System/Timers";
 *
 * const fired = new ManualResetEvent(false);
 * const timer = new Timer(10);
 * timer.add_Elapsed(() => fired.Set());
 * timer.Start();
 * Console.WriteLine(fired.WaitOne()); // True
 * timer.Dispose();
 * ```
 */
export class Timer extends Component implements ISupportInitialize {
  static override [fullName] = "System.Timers.Timer";

  static {
    implement(this, ISupportInitialize);
  }

  /** A control on whose thread the handlers run, or null. */
  SynchronizingObject: {
    /** Whether a call must go through `BeginInvoke`. */
    readonly InvokeRequired: boolean;
    /** Queues a call on the object's own thread. */
    BeginInvoke(method: () => unknown): unknown;
  } | null = null;

  #interval = 100;
  #autoReset = true;
  #isEnabled = false;
  #isInitializing = false;
  #isDisposed = false;
  #handlers: Handler<ElapsedEventArgs> | null = null;
  #clock: ThreadingTimer<Timer> | undefined;

  /** A timer that has not been started. The interval is 100 ms unless it is given. */
  constructor(interval: number | TimeSpan = 100) {
    super();
    this.Interval = typeof interval === "number" ? interval : interval.TotalMilliseconds;
  }

  /**
   * The milliseconds between events. Setting it starts the count again.
   * @throws {@link ArgumentException} unless it is above 0, and fits an Int32.
   */
  get Interval(): number {
    return this.#interval;
  }

  set Interval(value: number) {
    if (!(value > 0 && value <= INT32_MAX))
      throw new ArgumentException(`The interval is ${describe(value)}, but must be above 0 and fit an Int32.`);
    this.#interval = value;
    this.#schedule();
  }

  /** Whether it fires again and again, or else once. */
  get AutoReset(): boolean {
    return this.#autoReset;
  }

  set AutoReset(value: boolean) {
    if (value === this.#autoReset) return;
    this.#autoReset = value;
    this.#schedule();
  }

  /** Whether it is running. Starting one that is disposed throws {@link ObjectDisposedException}. */
  get Enabled(): boolean {
    return this.#isEnabled;
  }

  set Enabled(value: boolean) {
    if (value === this.#isEnabled) return;
    ObjectDisposedException.ThrowIf(this.#isDisposed, this);
    this.#isEnabled = value;
    this.#schedule();
  }

  /** Adds a handler that is called each time that the interval is over. */
  add_Elapsed(handler: Handler<ElapsedEventArgs>): void {
    this.#handlers = Delegate.Combine(this.#handlers, handler);
  }

  /** Removes an Elapsed handler. */
  remove_Elapsed(handler: Handler<ElapsedEventArgs>): void {
    this.#handlers = Delegate.Remove(this.#handlers, handler);
  }

  /** Sets `Enabled`. */
  Start(): void {
    this.Enabled = true;
  }

  /** Clears `Enabled`. */
  Stop(): void {
    this.Enabled = false;
  }

  /** The same as `Stop`. */
  Close(): void {
    this.Stop();
  }

  /** Stops it, and keeps it from running until `EndInit`. */
  BeginInit(): void {
    this.Stop();
    this.#isInitializing = true;
  }

  /** Lets it run, if it has been enabled. */
  EndInit(): void {
    this.#isInitializing = false;
    this.#schedule();
  }

  /** Stops it for good. */
  override Dispose(disposing?: boolean): void {
    this.Stop();
    this.#isDisposed = true;
    super.Dispose(disposing);
  }

  #schedule(): void {
    this.#clock?.Dispose();
    const delay = Math.ceil(this.#interval);
    const isRunning = this.#isEnabled && !this.#isInitializing;
    this.#clock = isRunning ? new ThreadingTimer(Timer.#tick, this, delay, this.#autoReset ? delay : -1) : undefined;
  }

  static *#tick(this: void, timer: Timer): Yielding {
    if (!timer.#autoReset) timer.Stop();
    const [handlers, e] = [timer.#handlers, new ElapsedEventArgs(DateTime.Now)];
    if (!handlers) return;
    try {
      if (timer.SynchronizingObject?.InvokeRequired) timer.SynchronizingObject.BeginInvoke(() => handlers(timer, e));
      else yield* invokeYielding(handlers, timer, e);
    } catch {
      // .NET ignores it too.
    }
  }
}
