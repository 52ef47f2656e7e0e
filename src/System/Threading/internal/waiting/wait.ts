// The one way to wait. Every blocking operation is a generator that yields a Wait: the scheduler resumes a fiber when
// its Wait is over, and `runBlocking` does the same for code that cannot yield.
import { InvalidOperationException } from "../../../InvalidOperationException.js";
import { describe } from "../../../internal/runtime/describe.js";
import type { Yielding } from "../../../internal/runtime/yielding.js";
import { currentContext } from "../memory/context.js";
import { ThreadRecord } from "../memory/layout.js";
import { ALL_REQUESTS, handleRequests, hasRequest } from "./requests.js";
import { syncHooks } from "./sync-hooks.js";
import { shouldYield, shouldYieldBeforeWait } from "./time-slice.js";

/** Something to wait for. */
export interface Condition {
  /** Asks for this thread to be woken by a change. Returns the longest that it may sleep, in milliseconds. */
  watch(): number;
  /** Says whether the wait is over, and takes whatever was waited for. */
  attempt(): boolean;
  /** Called before the first sleep. */
  beginWait?(): void;
  /** Called at the end of a wait that began, however it ends. */
  endWait?(): void;
  /** The token of the thread that holds the lock that is waited for. */
  owner?(): number;
  /** Set when it is the end of other threads' work, whose changes to copies are merged next. */
  readonly isJoin?: boolean;
}

/** What a thread waits for, to name in the report of a deadlock: an object, or a function that gives the words. */
export type Subject = object | (() => string);

export class Wait {
  outcome: "pending" | "holds" | "timedOut" | "requested" = "pending";
  readonly deadline: number;
  readonly #record = currentContext().record;
  #wasBlocked = 0;

  /** @param handled The requests that end the wait. */
  constructor(
    readonly condition: Condition,
    timeout: number,
    readonly handled: number,
    readonly subject: Subject | undefined,
  ) {
    this.deadline = timeout === Infinity ? Infinity : performance.now() + timeout;
  }

  get isOver(): boolean {
    return this.outcome !== "pending";
  }

  begin(): void {
    this.outcome = "pending";
    this.condition.beginWait?.();
    this.condition.watch(); // So that a release before the first poll already ends the releaser's turn.
    this.#wasBlocked = Atomics.exchange(this.#record, ThreadRecord.isBlocked, 1);
  }

  /** Checks whether the wait is over. If it is not, returns the longest that the thread may sleep. */
  poll(): number {
    if (hasRequest(this.#record, this.handled)) return this.#finish("requested");
    const maxSleep = this.condition.watch();
    if (this.condition.attempt()) return this.#finish("holds");
    if (this.deadline === Infinity) return maxSleep;
    const left = this.deadline - performance.now();
    return left > 0 ? Math.min(maxSleep, left) : this.#finish("timedOut");
  }

  end(): void {
    Atomics.store(this.#record, ThreadRecord.isBlocked, this.#wasBlocked);
    this.condition.endWait?.();
  }

  #finish(outcome: Wait["outcome"]): 0 {
    this.outcome = outcome;
    return 0;
  }
}

/** Waits until the condition holds, and returns true; or until `timeout` milliseconds have passed. */
export function* waitUntil(
  condition: Condition,
  timeout: number,
  subject?: Subject,
  handled = ALL_REQUESTS,
): Yielding<boolean> {
  // A wait with no time is usually one step of a polling loop, which only another thread can end.
  if (handled === ALL_REQUESTS && (timeout === 0 ? shouldYield() : shouldYieldBeforeWait())) yield;
  handleRequests(handled);
  let holds = condition.attempt();
  if (!holds && timeout !== 0) {
    if (handled === ALL_REQUESTS) syncHooks.beforeRelease?.();
    const wait = new Wait(condition, timeout, handled, subject);
    do {
      if (wait.isOver) handleRequests(handled);
      wait.begin();
      try {
        yield wait;
      } finally {
        wait.end();
      }
    } while (wait.outcome === "requested");
    holds = wait.outcome === "holds";
  }
  if (handled === ALL_REQUESTS && !condition.isJoin) syncHooks.afterAcquire?.();
  return holds;
}

/** A condition whose changes wake this thread without being asked to. */
export const when = (attempt: () => boolean): Condition => ({ watch: () => Infinity, attempt });

/** The end of a thread, a task or a parallel loop. */
export const whenJoined = (hasEnded: () => boolean): Condition => ({ ...when(hasEnded), isJoin: true });

/** What a sleeping thread waits for. */
export const NEVER: Condition = { watch: () => Infinity, attempt: () => false };

/** Checks what a thread's generator has yielded: a Wait, or nothing, which gives the other threads a turn. */
export function asWait(yielded: unknown): Wait | undefined {
  if (yielded === undefined || yielded instanceof Wait) return yielded;
  throw new InvalidOperationException(
    `A thread yielded ${describe(yielded)}. Call a blocking member with yield*, or give up the turn with a bare yield.`,
  );
}
