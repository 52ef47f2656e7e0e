// The one place where a thread blocks.
import { ThreadAbortException } from "../../ThreadAbortException.js";
import { ThreadInterruptedException } from "../../ThreadInterruptedException.js";
import { currentContext } from "../memory/context.js";
import { Arena, ThreadRequest, wakeWordOf, labelOf, ThreadRecord } from "../memory/layout.js";

/** Something to wait for. */
export interface Condition {
  /** Asks for this thread to be woken by a change. Returns the longest that it may sleep, in milliseconds. */
  watch(): number;
  /** Says whether the wait is over, and takes whatever was waited for. */
  attempt(): boolean;
  /** Called before the first sleep. */
  beginWait?(): void;
  /** Called at the end of a wait that enlisted, however it ends. */
  endWait?(): void;
}

/** What a thread sees to each time that it wakes in a blocking call. Each returns the longest that it may then sleep. */
export const wakeCallbacks = new Set<() => number>();

const ALL_REQUESTS = ThreadRequest.interrupt | ThreadRequest.abort | ThreadRequest.endThread | ThreadRequest.endProcess;

/** The requests that a wait handles when it must not throw. */
export const FATAL_REQUESTS = ThreadRequest.endThread | ThreadRequest.endProcess;

/** Acts on what other threads have asked of this one. */
export function handleRequests(handled: number = ALL_REQUESTS): void {
  const { arena, record } = currentContext();
  const take = (request: number): boolean =>
    (handled & request) !== 0 && (Atomics.and(record, ThreadRecord.requests, ~request) & request) !== 0;
  if ((Atomics.load(record, ThreadRecord.requests) & handled) === 0) return;
  // In a worker, process.exit ends that thread alone.
  if (take(ThreadRequest.endProcess) || take(ThreadRequest.endThread))
    process.exit(Atomics.load(arena, Arena.exitCode));
  if (take(ThreadRequest.abort)) throw new ThreadAbortException(`Abort was called on ${labelOf(record)}.`);
  if (take(ThreadRequest.interrupt))
    throw new ThreadInterruptedException(`Interrupt was called on ${labelOf(record)}.`);
}

/** Blocks until the condition holds, and returns true; or until `timeout` milliseconds have passed. */
export function blockUntil(condition: Condition, timeout = Infinity, handled: number = ALL_REQUESTS): boolean {
  handleRequests(handled);
  if (condition.attempt()) return true;
  if (timeout === 0) return false;
  const deadline = performance.now() + timeout;
  for (;;) {
    const outcome = sleepUntil(condition, deadline, handled);
    if (outcome !== "asked") return outcome === "holds";
    handleRequests(handled);
  }
}

function sleepUntil(condition: Condition, deadline: number, handled: number): "holds" | "late" | "asked" {
  const { arena, token, record } = currentContext();
  const wakeWord = wakeWordOf(token);
  condition.beginWait?.();
  const wasBlocked = Atomics.exchange(record, ThreadRecord.isBlocked, 1);
  try {
    for (;;) {
      // Read first: any later change increments the word, and then the wait below returns at once.
      const wakeCount = Atomics.load(arena, wakeWord);
      if ((Atomics.load(record, ThreadRecord.requests) & handled) !== 0) return "asked";
      // An callback runs the program's own code, which has no place in a wait that must not throw.
      const maxSleep = Math.min(handled === ALL_REQUESTS ? runWakeCallbacks() : Infinity, condition.watch());
      if (condition.attempt()) return "holds";
      const left = deadline - performance.now();
      if (left <= 0) return "late";
      Atomics.wait(arena, wakeWord, wakeCount, Math.min(maxSleep, left));
    }
  } finally {
    Atomics.store(record, ThreadRecord.isBlocked, wasBlocked);
    condition.endWait?.();
  }
}

/** Returns the longest that the thread may sleep before it runs them again. */
export function runWakeCallbacks(): number {
  let maxSleep = Infinity;
  for (const callback of wakeCallbacks) maxSleep = Math.min(maxSleep, callback());
  return maxSleep;
}

/** A condition whose changes wake this thread without being asked to. */
export const when = (attempt: () => boolean): Condition => ({ watch: () => Infinity, attempt });

export function sleep(milliseconds: number): void {
  blockUntil(
    when(() => false),
    milliseconds,
  );
}
