import { fullName } from "../internal/runtime/symbols.js";
import { NotSupportedException } from "../NotSupportedException.js";
import type { TimeSpan } from "../TimeSpan.js";
import { isYielding } from "./internal/fibers/callables.js";
import { FiberTimer } from "./internal/fibers/timer.js";
import { Block } from "./internal/memory/block.js";
import { now } from "./internal/memory/layout.js";
import { poolLimits } from "./internal/pool-limits.js";
import { crossesThreads, offeredBlock, sharedParts } from "./internal/sharing/identity.js";
import { isDisposed, SharedResource } from "./internal/signals/shared-resource.js";
import type { Plan } from "./internal/supervisor/messages.js";
import { Call, checkCallable } from "./internal/transfer/call.js";
import { checkHandle, type WaitHandle } from "./WaitHandle.js";
import { LONGEST_DELAY, millisecondsOf } from "./internal/waiting/timeouts.js";
import { jobOf, queueCall } from "./internal/workers/jobs.js";
import { send } from "./internal/workers/link.js";
import { checkNotLoading } from "./internal/workers/modules.js";
import { IS_LOCAL, runTick, signalWhenIdle, TIMER_SIZE } from "./internal/workers/timer-ticks.js";

/**
 * Calls a threadable function or a delegate on the thread pool, after a delay and then at intervals, even while its
 * maker is blocked. It does not keep the process alive, and runs until it is disposed. Each call gets the copies that
 * were taken when the timer was made. A generator runs on its maker's heap instead, and shares everything with it.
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
  /** The schedule of a timer on one heap. The supervisor keeps the others. */
  readonly #local: FiberTimer | undefined;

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
    if (isYielding(callback)) {
      this.#local = new FiberTimer(this, callback, state ?? null);
      this.#block.store(IS_LOCAL, 1);
      this.#schedule(times());
      return;
    }
    checkCallable(callback, "callback");
    checkNotLoading("new Timer");
    const job = jobOf(Call.pack(runTick, [this, callback, state ?? null]));
    poolLimits();
    this.#schedule({ job, ...times() });
  }

  /** @internal */
  get [sharedParts](): [Block] {
    return [this.#block];
  }

  /** Sets when the timer next fires, counted from now, and its period. Returns false if it has been disposed. */
  Change(dueTime: number | TimeSpan, period: number | TimeSpan): boolean {
    const times = timesOf(dueTime, period);
    if (isDisposed(this.#block)) return false;
    this.#schedule(times());
    return true;
  }

  /** Stops the timer. No callback begins after this, but one may still be running. */
  override Dispose(): void;
  /** Stops the timer, and sets the handle once no callback is running. Returns false if it was disposed already. */
  override Dispose(notifyObject: WaitHandle): boolean;
  override Dispose(notifyObject?: WaitHandle): boolean {
    if (notifyObject !== undefined) checkHandle(notifyObject, "notifyObject");
    if (isDisposed(this.#block)) return false;
    this.#schedule(null);
    super.Dispose();
    if (notifyObject && this.#local) this.#local.signalWhenIdle(notifyObject);
    else if (notifyObject) queueCall(signalWhenIdle, [this, notifyObject]);
    return true;
  }

  #schedule(plan: Plan | null): void {
    if (this.#local) this.#local.schedule(plan);
    else if (this.#block.load(IS_LOCAL) === 0) send({ kind: "schedule", timer: this.#block.id, plan });
    else throw new NotSupportedException("A timer that runs a generator can only be changed on its own heap.");
  }
}

/** Checks the times now. The function that it returns starts the clock. */
function timesOf(dueTime: unknown, period: unknown): () => { first: number; period: number } {
  const delay = millisecondsOf(dueTime, "dueTime", "dueTime", LONGEST_DELAY);
  const interval = millisecondsOf(period, "period", "period", LONGEST_DELAY);
  return () => ({ first: now() + delay, period: interval || Infinity });
}
