// Acts on Interrupt, Abort, and the supervisor's requests to end.
import { exceptionState, ThreadAbortException } from "../../ThreadAbortException.js";
import { ThreadInterruptedException } from "../../ThreadInterruptedException.js";
import { currentContext } from "../memory/context.js";
import { Arena, labelOf, ThreadRecord, ThreadRequest } from "../memory/layout.js";

/** The requests that a wait handles when it must not throw. */
export const FATAL_REQUESTS = ThreadRequest.endThread | ThreadRequest.endProcess;

/** The requests that a running thread handles: as in .NET, an interrupt is only for a thread that has to wait. */
export const URGENT_REQUESTS = FATAL_REQUESTS | ThreadRequest.abort;

export const ALL_REQUESTS = URGENT_REQUESTS | ThreadRequest.interrupt;

/** What was passed to `Abort` on this heap, by the record of the thread. */
export const abortStates = new WeakMap<Int32Array, unknown>();

export const hasRequest = (record: Int32Array, requests: number): boolean =>
  (Atomics.load(record, ThreadRecord.requests) & requests) !== 0;

/** Throws or exits if another thread has posted one of these requests to this one. */
export function handleRequests(handled: number): void {
  const { arena, record } = currentContext();
  if (!hasRequest(record, handled)) return;
  const take = (request: number): boolean =>
    (handled & request) !== 0 && (Atomics.and(record, ThreadRecord.requests, ~request) & request) !== 0;
  // In a worker, process.exit ends that thread alone.
  if (take(ThreadRequest.endProcess) || take(ThreadRequest.endThread))
    process.exit(Atomics.load(arena, Arena.exitCode));
  if (take(ThreadRequest.abort)) {
    const abort = new ThreadAbortException(`Abort was called on ${labelOf(record)}.`);
    abort[exceptionState] = abortStates.get(record);
    throw abort;
  }
  if (take(ThreadRequest.interrupt))
    throw new ThreadInterruptedException(`Interrupt was called on ${labelOf(record)}.`);
}
