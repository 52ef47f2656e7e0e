// The one place where a host blocks. While it waits, it runs the fibers on its heap.
import type { Yielding } from "../../../internal/runtime/yielding.js";
import { checkDeadlock, type BlockedCall } from "../fibers/deadlock.js";
import { runFibers } from "../fibers/scheduler.js";
import { currentContext, hostContext } from "../memory/context.js";
import { wakeWordOf } from "../memory/layout.js";
import { ALL_REQUESTS, FATAL_REQUESTS, handleRequests, URGENT_REQUESTS } from "./requests.js";
import { endSlice, isTimeSlicing, SLICE_MILLISECONDS, startSlice } from "./time-slice.js";
import { asWait, NEVER, waitUntil, type Condition, type Subject, type Wait } from "./wait.js";

/** Callbacks that run each time that a blocked host wakes. Each returns the longest that the host may then sleep. */
export const wakeCallbacks = new Set<() => number>();

/** Returns the longest that the host may sleep before it runs them again. */
export function runWakeCallbacks(): number {
  let maxSleep = Infinity;
  for (const callback of wakeCallbacks) maxSleep = Math.min(maxSleep, callback());
  return maxSleep;
}

/** The calls on the stack that are running other threads, the innermost last. */
const blockedCalls: BlockedCall[] = [];

/** Runs the wake callbacks, and gives each fiber one turn. Returns the longest that the host may then sleep. */
export function runOtherThreads(wait?: Wait): number {
  blockedCalls.push({ context: currentContext(), wait });
  try {
    return Math.min(runWakeCallbacks(), runFibers());
  } finally {
    blockedCalls.pop();
    // The host below a fiber has had no turn, so the fiber must still yield as soon as it can.
    if (currentContext() === hostContext()) startSlice();
    else endSlice();
  }
}

/** Blocks the host until the wait is over. With `isExclusive`, none of the program's code runs meanwhile. */
function block(wait: Wait, isExclusive: boolean): void {
  const { arena, token } = hostContext();
  const wakeWord = wakeWordOf(token);
  // A callback may throw, and so has no place in a wait that must not; unless the wait depends on a fiber.
  const runsOthers = !isExclusive && (wait.handled === ALL_REQUESTS || isTimeSlicing());
  for (;;) {
    // Read first: any later change increments the word, and then the wait below returns at once.
    const wakeCount = Atomics.load(arena, wakeWord);
    const maxSleep = Math.min(runsOthers ? runOtherThreads(wait) : Infinity, wait.poll());
    if (wait.isOver) return;
    if (runsOthers && isTimeSlicing()) {
      const isIdle = maxSleep === Infinity && Atomics.load(arena, wakeWord) === wakeCount;
      checkDeadlock({ context: currentContext(), wait }, blockedCalls, isIdle);
    }
    if (maxSleep > 0) Atomics.wait(arena, wakeWord, wakeCount, maxSleep);
  }
}

/** Runs a generator to its end on the current thread, and blocks wherever it waits. */
export function runToEnd<T>(steps: Yielding<T>, isExclusive = false): T {
  const context = currentContext();
  context.blockingDepth++;
  try {
    let step = steps.next();
    while (!step.done) {
      try {
        const wait = asWait(step.value);
        if (wait) block(wait, isExclusive);
        else giveTurn();
      } catch (error) {
        step = steps.throw(error);
        continue;
      }
      step = steps.next();
    }
    return step.value;
  } finally {
    context.blockingDepth--;
  }
}

/** When a fiber that cannot yield next runs the others. Its slice stays over meanwhile, so it asks all the time. */
let nextNestedTurn = 0;

/** What a bare `yield` does, for code that cannot yield. */
export function giveTurn(): void {
  if (currentContext() === hostContext()) runOtherThreads();
  else if (performance.now() >= nextNestedTurn) {
    runOtherThreads();
    nextNestedTurn = performance.now() + SLICE_MILLISECONDS;
  }
  handleRequests(URGENT_REQUESTS);
}

/** Blocks until the condition holds, and returns true; or until `timeout` milliseconds have passed. */
export function blockUntil(condition: Condition, timeout = Infinity, subject?: Subject): boolean {
  return runToEnd(waitUntil(condition, timeout, subject));
}

/** Blocks the whole host for something that only another host can do. Interrupt and Abort stay pending. */
export function blockHostUntil(condition: Condition, timeout = Infinity, handled = FATAL_REQUESTS): boolean {
  return runToEnd(waitUntil(condition, timeout, undefined, handled), true);
}

export function sleep(milliseconds: number): void {
  blockUntil(NEVER, milliseconds);
}
