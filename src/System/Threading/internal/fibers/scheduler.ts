// Runs the threads on one heap. Each is a generator, and they take turns in a fixed order.
import { chosen, type CultureScope } from "../../../Globalization/internal/cultures/current.js";
import type { Yielding } from "../../../internal/runtime/yielding.js";
import { Context, currentContext, hostContext, setCurrentContext } from "../memory/context.js";
import { changeState, claimSlot, freeSlot, hasState, State, ThreadRecord } from "../memory/layout.js";
import { handleRequests, URGENT_REQUESTS } from "../waiting/requests.js";
import { startSlice } from "../waiting/time-slice.js";
import { asWait, type Wait } from "../waiting/wait.js";

/** Milliseconds that an aborted fiber has to run its `finally` blocks, as long as a worker has. */
const TIME_TO_UNWIND = 3000;

/** Every fiber that has started and not ended. */
export const fibers = new Set<Fiber>();

/** The fibers that are not on the stack, in the order of their next turns. */
const runQueue: Fiber[] = [];

/** What the scheduler tells the code that started the fibers. */
export interface FiberListener {
  /** A fiber has run, and so may now be waiting for something else. */
  ran(): void;
  failed(fiber: Fiber, error: unknown): void;
}

/** The cultures of the threads that are not running. Those of the running thread are in `chosen`. */
const savedCultures = new WeakMap<Context, CultureScope>();

/** Makes another thread the current one, with its cultures. Returns the one before. */
export function switchTo(next: Context): Context {
  const previous = currentContext();
  const saved = culturesOf(previous);
  saved.culture = chosen.culture;
  saved.uiCulture = chosen.uiCulture;
  const restored = culturesOf(next);
  chosen.culture = restored.culture;
  chosen.uiCulture = restored.uiCulture;
  setCurrentContext(next);
  return previous;
}

export function culturesOf(context: Context): CultureScope {
  let cultures = savedCultures.get(context);
  if (!cultures) savedCultures.set(context, (cultures = { culture: null, uiCulture: null }));
  return cultures;
}

export class Fiber extends Context {
  /** What it is suspended on. Without a wait, it is ready to run. */
  wait: Wait | undefined;
  /** Callbacks that release what it holds outside this process. */
  readonly onEnd = new Set<() => void>();
  readonly #steps: Yielding<unknown>;
  readonly #listener: FiberListener;
  #abortDeadline = Infinity;

  /** Adds a fiber to the end of the run queue. */
  constructor(record: Int32Array, steps: Yielding<unknown>, cultures: CultureScope, listener: FiberListener) {
    const { arena, token } = hostContext();
    super(arena, claimSlot(arena, token), record);
    this.#steps = steps;
    this.#listener = listener;
    savedCultures.set(this, cultures);
    fibers.add(this);
    runQueue.push(this);
  }

  /** Runs it until it next yields, if it is ready. Returns how long the host may sleep before its next turn. */
  takeTurn(): number {
    let timeLeft = Infinity;
    if (this.#abortDeadline < Infinity || hasState(this.record, State.suspended | State.aborting)) {
      if (hasState(this.record, State.suspended)) return Infinity;
      timeLeft = this.#timeLeftToUnwind();
      if (timeLeft <= 0) return this.#end();
    }
    const previous = currentContext();
    let failure: { error: unknown } | undefined;
    // A poll needs only the thread's identity, which is cheaper to switch than its cultures.
    setCurrentContext(this);
    try {
      const maxSleep = this.wait?.poll() ?? 0;
      if (this.wait?.isOver === false) return Math.min(maxSleep, timeLeft);
      if (!this.wait) handleRequests(URGENT_REQUESTS);
    } catch (error) {
      failure = { error };
    } finally {
      setCurrentContext(previous);
    }
    switchTo(this);
    try {
      this.#resume(failure);
    } finally {
      switchTo(previous);
    }
    this.#listener.ran();
    return 0;
  }

  #resume(failure: { error: unknown } | undefined): void {
    this.wait = undefined;
    startSlice();
    let step;
    try {
      step = failure ? this.#steps.throw(failure.error) : this.#steps.next();
    } catch (error) {
      this.#listener.failed(this, error);
    }
    if (!step || step.done) {
      this.#end();
      return;
    }
    try {
      this.wait = asWait(step.value);
    } catch (error) {
      this.#resume({ error });
    }
  }

  #timeLeftToUnwind(): number {
    const now = performance.now();
    const isAborting = hasState(this.record, State.aborting);
    this.#abortDeadline = isAborting ? Math.min(this.#abortDeadline, now + TIME_TO_UNWIND) : Infinity;
    return this.#abortDeadline - now;
  }

  /** Freeing the slot abandons the fiber's mutexes. */
  #end(): 0 {
    this.wait?.end();
    Atomics.store(this.record, ThreadRecord.isBlocked, 0);
    for (const callback of this.onEnd) callback();
    fibers.delete(this);
    freeSlot(this.arena, this.token);
    changeState(this.arena, this.record, State.ended);
    return 0;
  }
}

/**
 * Gives each fiber one turn. Returns 0 if any ran, and otherwise how long the host may sleep. A fiber that blocks
 * without yielding calls this again, so the queue may rotate under the loop.
 */
export function runFibers(): number {
  let maxSleep = Infinity;
  for (let turns = runQueue.length; turns > 0 && runQueue.length > 0; turns--) {
    const fiber = runQueue.shift() as Fiber;
    maxSleep = Math.min(maxSleep, fiber.takeTurn());
    if (fibers.has(fiber)) runQueue.push(fiber);
  }
  return maxSleep;
}

/** The fibers that keep the process alive. */
export const foregroundFibers = (): Fiber[] => [...fibers].filter(({ record }) => !hasState(record, State.background));
