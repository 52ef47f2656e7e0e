// Waits that leave the event loop running.
/// <reference lib="es2024.sharedmemory" />
import { INT32_MAX } from "../../../internal/runtime/guards.js";
import { here } from "../memory/context.js";
import { bellOf } from "../memory/layout.js";
import { errands, type Condition } from "./blocking.js";

/** Each looks at its condition again, and returns the longest that the thread may sleep. */
type Check = () => number;

const checks = new Set<Check>();
let isListening = false;

/** Has every check run when the bell next rings. It must be called before a check looks, or a ring could be missed. */
function listen(): void {
  if (isListening) return;
  isListening = true;
  const { arena, token } = here();
  const { value: rung } = Atomics.waitAsync(arena, bellOf(token), Atomics.load(arena, bellOf(token)));
  void Promise.resolve(rung).then(() => {
    isListening = false;
    for (const check of checks) check();
  });
}

interface Manner {
  readonly timeout?: number;
  /** Whether the wait keeps the event loop alive. */
  readonly holdsLoop: boolean;
  /** Whether it goes on while the thread is blocked in another wait. */
  readonly whileBlocked: boolean;
}

/**
 * Calls `done` once the condition holds or the time is up, which may be at once; or `failed` if an attempt throws.
 * Returns the function that gives up waiting.
 */
export function whenever(
  condition: Condition,
  { timeout = Infinity, holdsLoop, whileBlocked }: Manner,
  done: (holds: boolean) => void,
  failed: (error: unknown) => void,
): () => void {
  const deadline = performance.now() + timeout;
  let timer: NodeJS.Timeout | undefined;
  let hasEnlisted = false;

  const stop = (): void => {
    clearTimeout(timer);
    errands.delete(check);
    if (checks.delete(check) && hasEnlisted) condition.leave?.();
  };

  const check: Check = () => {
    listen();
    const nap = Math.min(condition.watch(), deadline - performance.now());
    let holds;
    try {
      holds = condition.attempt();
    } catch (error) {
      stop();
      failed(error);
      return Infinity;
    }
    if (!checks.has(check)) return Infinity; // The attempt itself put an end to the wait.
    if (holds || performance.now() >= deadline) {
      stop();
      done(holds);
      return 0; // What `done` did may end another wait.
    }
    // Atomics.waitAsync does not hold the event loop, so a timer is there even when there is no deadline.
    if (!timer || nap < Infinity) {
      clearTimeout(timer);
      timer = setTimeout(wake, Math.min(Math.max(nap, 1), INT32_MAX));
      if (!holdsLoop) timer.unref();
    }
    return nap;
  };

  const wake = (): void => {
    timer = undefined;
    check();
  };

  checks.add(check);
  if (whileBlocked) errands.add(check);
  check();
  if (condition.enlist && checks.has(check)) {
    hasEnlisted = true;
    condition.enlist();
    check();
  }
  return stop;
}

/** Resolves to true once the condition holds, or to false when `timeout` milliseconds have passed. */
export function promiseOf(condition: Condition, timeout = Infinity): Promise<boolean> {
  return new Promise((resolve, reject) => {
    whenever(condition, { timeout, holdsLoop: true, whileBlocked: false }, resolve, reject);
  });
}
