// Gives work to the pool.
import { Delegate } from "../../../Delegate.js";
import { InvalidOperationException } from "../../../InvalidOperationException.js";
import { NotSupportedException } from "../../../NotSupportedException.js";
import type { Callable } from "../fibers/callables.js";
import { Block } from "../memory/block.js";
import { hostContext } from "../memory/context.js";
import { Arena } from "../memory/layout.js";
import { poolLimits } from "../pool-limits.js";
import { threadables } from "../sharing/registry.js";
import type { Job, Reply, ReplyAddress } from "../supervisor/messages.js";
import { append, COUNTERS_SIZE, MOST_ITEMS, openWith, take, taken } from "../supervisor/queue.js";
import { captureAmbient, watchAmbient, type Cultures } from "../transfer/ambient.js";
import { Call, checkCallable } from "../transfer/call.js";
import { blockHostUntil } from "../waiting/blocking.js";
import { expectReplies, forget, send } from "./link.js";
import { checkNotLoading } from "./modules.js";
import { attachRunner } from "./runner.js";

// Whatever can start a worker imports this module, so a bundler keeps the runner for exactly those programs.
attachRunner();

export const jobOf = (call: Call, replyTo?: ReplyAddress, cultures?: Partial<Cultures>): Job => ({
  call: call.packed,
  ambient: captureAmbient(cultures),
  replyTo,
});

function queue(job: Job, count: number, states: Float64Array | null = null): Block {
  poolLimits();
  const counters = Block.allocate(COUNTERS_SIZE);
  openWith(counters, count);
  send({ kind: "queue", batch: { job, counters, states } });
  return counters;
}

/** Queues one call whose outcome nobody waits for. */
export function queueCall(callable: Callable, args: readonly unknown[]): void {
  queue(jobOf(Call.pack(callable, args)), 1);
}

export type Outcome = { readonly value: unknown } | { readonly error: unknown };

/** Copies back what the reply has changed. */
function outcomeOf(call: Call, { outcome, failure }: Reply): Outcome {
  if (failure !== undefined) return { error: new NotSupportedException(failure) };
  if (!outcome)
    return { error: new InvalidOperationException("The thread that ran the task ended before the task did.") };
  try {
    const value = call.merge(outcome);
    return outcome.threw ? { error: value } : { value };
  } catch (error) {
    return { error };
  }
}

/** A call that the pool makes `count` times, each time on fresh copies, and whose outcomes come back. */
export class PoolCall {
  readonly #call: Call;
  readonly #address: ReplyAddress;
  readonly #counters: Block;
  #outstanding: number;

  constructor(callable: Callable, args: readonly unknown[], count: number, receive: (outcome: Outcome) => void) {
    const call = (this.#call = Call.pack(callable, args));
    this.#outstanding = count;
    this.#address = expectReplies((reply) => {
      const outcome = outcomeOf(call, reply);
      this.#countDown();
      receive(outcome);
    });
    this.#counters = queue(jobOf(call, this.#address), count);
  }

  get hasBegun(): boolean {
    return taken(this.#counters) > 0;
  }

  get isOver(): boolean {
    return this.#outstanding === 0;
  }

  /** Takes back the calls that no worker has begun. Returns whether there were any. */
  withdraw(): boolean {
    const before = this.#outstanding;
    while (take(this.#counters) >= 0) this.#countDown();
    return this.#outstanding < before;
  }

  #countDown(): void {
    if (--this.#outstanding > 0) return;
    forget(this.#address);
    this.#call.watch.stop();
  }
}

/** How many numbers a batch has room for: few at first, since most callbacks are queued once. */
const FIRST_ROOM = 16;
const LATER_ROOM = 8192;

/** Work items that differ at most in a number. Each after the first costs one write to shared memory, and no message. */
class Series {
  readonly #call: Call;
  readonly #callback: Callable;
  readonly #state: unknown;
  readonly #isAmbientIntact = watchAmbient();
  readonly #threadables = threadables.size;
  #counters: Block;
  #states: Float64Array | null = null;
  #count = 0;

  constructor(callback: Callable, state: unknown) {
    this.#call = Call.pack(callback, [state]);
    this.#callback = callback;
    this.#state = state;
    if (this.#call.hasCopies) awaitWarningsAtExit();
    this.#counters = this.#open(state, FIRST_ROOM);
  }

  /** Whether the item would cross exactly as the first did. */
  fits(callback: unknown, state: unknown): boolean {
    return (
      (callback === this.#callback || (callback instanceof Delegate && callback.Equals(this.#callback))) &&
      (this.#states ? typeof state === "number" : state === this.#state) &&
      threadables.size === this.#threadables &&
      this.#isAmbientIntact() &&
      !this.#call.hasChanged
    );
  }

  add(state: unknown): void {
    const hasRoom = this.#count < (this.#states?.length ?? MOST_ITEMS);
    if (hasRoom && this.#states) this.#states[this.#count] = state as number;
    if (hasRoom && append(this.#counters, this.#count)) this.#count++;
    else this.#counters = this.#open(state, LATER_ROOM);
  }

  #open(state: unknown, room: number): Block {
    if (typeof state === "number") {
      this.#states = new Float64Array(new SharedArrayBuffer(room * 8));
      this.#states[0] = state;
    }
    this.#count = 1;
    return queue(jobOf(this.#call), 1, this.#states);
  }
}

let series: Series | undefined;

/** Queues a work item, in the open series if it fits. */
export function queueWorkItem(callback: unknown, state: unknown): void {
  if (series?.fits(callback, state)) {
    series.add(state);
    return;
  }
  checkCallable(callback, "callBack");
  checkNotLoading("QueueUserWorkItem");
  // A series holds on to its objects, so it is dropped when this thread next pauses.
  if (!series) queueMicrotask(() => (series = undefined));
  series = new Series(callback, state);
}

/** The most milliseconds that exit waits for busy workers. */
const EXIT_GRACE = 250;
let awaitsWarnings = false;

/** An item often signals just before it ends. Its warning of a lost change must not be cut off by the exit that follows. */
function awaitWarningsAtExit(): void {
  if (awaitsWarnings) return;
  awaitsWarnings = true;
  process.on("exit", () => {
    blockHostUntil(
      { watch: () => 1, attempt: () => Atomics.load(hostContext().arena, Arena.poolBusy) === 0 },
      EXIT_GRACE,
      0,
    );
  });
}
