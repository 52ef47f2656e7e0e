// The one place where a thread blocks.
import { ThreadAbortException } from "../../ThreadAbortException.js";
import { ThreadInterruptedException } from "../../ThreadInterruptedException.js";
import { here } from "../memory/context.js";
import { Arena, Asked, bellOf, labelOf, ThreadRecord } from "../memory/layout.js";

/** Something to wait for. */
export interface Condition {
  /** Asks for this thread to be woken by a change. Returns the longest that it may sleep, in milliseconds. */
  watch(): number;
  /** Says whether the wait is over, and takes whatever was waited for. */
  attempt(): boolean;
  /** Called before the first sleep. */
  enlist?(): void;
  /** Called at the end of a wait that enlisted, however it ends. */
  leave?(): void;
}

/** What a thread sees to each time that it wakes in a blocking call. Each returns the longest that it may then sleep. */
export const errands = new Set<() => number>();

const ALL_REQUESTS = Asked.interrupt | Asked.abort | Asked.endThread | Asked.endProcess;

/** The requests that a wait heeds when it must not throw. */
export const FATAL_REQUESTS = Asked.endThread | Asked.endProcess;

/** Acts on what other threads have asked of this one. */
export function heedRequests(heeded: number = ALL_REQUESTS): void {
  const { arena, record } = here();
  const take = (request: number): boolean =>
    (heeded & request) !== 0 && (Atomics.and(record, ThreadRecord.requests, ~request) & request) !== 0;
  if ((Atomics.load(record, ThreadRecord.requests) & heeded) === 0) return;
  // In a worker, process.exit ends that thread alone.
  if (take(Asked.endProcess) || take(Asked.endThread)) process.exit(Atomics.load(arena, Arena.exitCode));
  if (take(Asked.abort)) throw new ThreadAbortException(`Abort was called on ${labelOf(record)}.`);
  if (take(Asked.interrupt)) throw new ThreadInterruptedException(`Interrupt was called on ${labelOf(record)}.`);
}

/** Blocks until the condition holds, and returns true; or until `timeout` milliseconds have passed. */
export function blockUntil(condition: Condition, timeout = Infinity, heeded: number = ALL_REQUESTS): boolean {
  heedRequests(heeded);
  if (condition.attempt()) return true;
  if (timeout === 0) return false;
  const deadline = performance.now() + timeout;
  for (;;) {
    const outcome = sleepUntil(condition, deadline, heeded);
    if (outcome !== "asked") return outcome === "holds";
    heedRequests(heeded);
  }
}

function sleepUntil(condition: Condition, deadline: number, heeded: number): "holds" | "late" | "asked" {
  const { arena, token, record } = here();
  const bell = bellOf(token);
  condition.enlist?.();
  const wasBlocked = Atomics.exchange(record, ThreadRecord.isBlocked, 1);
  try {
    for (;;) {
      // Read first: whatever changes after this rings the bell, and then the wait below returns at once.
      const rung = Atomics.load(arena, bell);
      if ((Atomics.load(record, ThreadRecord.requests) & heeded) !== 0) return "asked";
      // An errand runs the program's own code, which has no place in a wait that must not throw.
      const nap = Math.min(heeded === ALL_REQUESTS ? runErrands() : Infinity, condition.watch());
      if (condition.attempt()) return "holds";
      const left = deadline - performance.now();
      if (left <= 0) return "late";
      Atomics.wait(arena, bell, rung, Math.min(nap, left));
    }
  } finally {
    Atomics.store(record, ThreadRecord.isBlocked, wasBlocked);
    condition.leave?.();
  }
}

/** Returns the longest that the thread may sleep before it runs them again. */
export function runErrands(): number {
  let nap = Infinity;
  for (const errand of errands) nap = Math.min(nap, errand());
  return nap;
}

/** A condition whose every change rings all the bells, or this thread's own. */
export const when = (attempt: () => boolean): Condition => ({ watch: () => Infinity, attempt });

export function sleep(milliseconds: number): void {
  blockUntil(
    when(() => false),
    milliseconds,
  );
}
