import { fullName } from "../internal/runtime/symbols.js";
import type { TimeSpan } from "../TimeSpan.js";
import { Block } from "./internal/memory/block.js";
import { now } from "./internal/memory/layout.js";
import { crossesThreads, offeredBlock, sharedParts } from "./internal/sharing/identity.js";
import { isDisposed, SharedResource } from "./internal/signals/shared-resource.js";
import { Call, checkCallable } from "./internal/transfer/call.js";
import { checkHandle, type WaitHandle } from "./WaitHandle.js";
import { LONGEST_DELAY, millisecondsOf } from "./internal/waiting/timeouts.js";
import { jobOf, poolLimits, queueCall } from "./internal/workers/jobs.js";
import { send } from "./internal/workers/link.js";
import { checkNotLoading } from "./internal/workers/modules.js";
import { runTick, signalWhenQuiet, TIMER_SIZE } from "./internal/workers/timer-ticks.js";

/**
 * Calls a threadable function or a delegate on the thread pool, after a delay and then at intervals, even while its
 * maker is blocked. It does not keep the process alive, and runs until it is disposed. Each call gets the copies that
 * were taken when the timer was made.
 *
 * @example
 * ```ts
 * import { Console } from "tscorlib/System";
 * import { AutoResetEvent, Timer } from "tscorlib/System/Threading";
 * import { main, threadable } from "tscorlib/language";
 *
 * const tick = threadable((ticked: AutoResetEvent) => ticked.Set());
 *
 * main(() => {
 *   const ticked = new AutoResetEvent(false);
 *   const timer = new Timer(tick, ticked, 10, 100);
 *   Console.WriteLine(ticked.WaitOne()); // True
 *   timer.Dispose();
 * });
 * ```
 */
export class Timer<State = unknown> extends SharedResource {
  static override [fullName] = "System.Threading.Timer";

  static {
    crossesThreads(this);
  }

  readonly #block: Block;

  /** A timer that waits for `Change`, and passes itself to the callback. */
  constructor(callback: (state: Timer) => unknown);
  /** A timer that first fires after `dueTime`, or never for -1; and then every `period`, or not again for 0 or -1. */
  constructor(callback: (state: State) => unknown, state: State, dueTime: number | TimeSpan, period: number | TimeSpan);
  constructor(callback: unknown, ...rest: unknown[]) {
    super();
    const existing = offeredBlock();
    this.#block = existing ?? Block.allocate(TIMER_SIZE);
    if (existing) return;
    const [state, dueTime, period] = rest.length === 0 ? [this, -1, -1] : rest;
    const times = timesOf(dueTime, period);
    checkCallable(callback, "callback");
    checkNotLoading("new Timer");
    const job = jobOf(Call.pack(runTick, [this, callback, state ?? null]));
    poolLimits();
    send({ kind: "schedule", timer: this.#block.id, plan: { job, ...times() } });
  }

  /** @internal */
  get [sharedParts](): [Block] {
    return [this.#block];
  }

  /** Sets when the timer next fires, counted from now, and its period. Returns false if it has been disposed. */
  Change(dueTime: number | TimeSpan, period: number | TimeSpan): boolean {
    const times = timesOf(dueTime, period);
    if (isDisposed(this.#block)) return false;
    send({ kind: "schedule", timer: this.#block.id, plan: times() });
    return true;
  }

  /** Stops the timer. No callback begins after this, but one may still be running. */
  override Dispose(): void;
  /** Stops the timer, and sets the handle once no callback is running. Returns false if it was disposed already. */
  override Dispose(notifyObject: WaitHandle): boolean;
  override Dispose(notifyObject?: WaitHandle): boolean {
    if (notifyObject !== undefined) checkHandle(notifyObject, "notifyObject");
    if (isDisposed(this.#block)) return false;
    super.Dispose();
    send({ kind: "schedule", timer: this.#block.id, plan: null });
    if (notifyObject) queueCall(signalWhenQuiet, [this, notifyObject]);
    return true;
  }
}

/** Checks the times now. The function that it returns starts the clock. */
function timesOf(dueTime: unknown, period: unknown): () => { first: number; period: number } {
  const delay = millisecondsOf(dueTime, "dueTime", "dueTime", LONGEST_DELAY);
  const interval = millisecondsOf(period, "period", "period", LONGEST_DELAY);
  return () => ({ first: now() + delay, period: interval || Infinity });
}
