// Waits that leave the event loop running.
/// <reference lib="es2024.sharedmemory" />
import { INT32_MAX } from "../../../internal/runtime/guards.js";
import { hostContext } from "../memory/context.js";
import { wakeWordOf } from "../memory/layout.js";
import { wakeCallbacks } from "./blocking.js";
import type { Condition } from "./wait.js";

/** Each tests its condition again, and returns the longest that the thread may sleep. */
type Check = () => number;

const checks = new Set<Check>();
const oneTimeListeners = new Set<() => void>();
let isListening = false;

/** Runs every check at the next wake-up. Call it before testing a condition, or a wake-up could be missed. */
function listen(): void {
  if (isListening) return;
  isListening = true;
  const { arena, token } = hostContext();
  const { value: wakeCount } = Atomics.waitAsync(arena, wakeWordOf(token), Atomics.load(arena, wakeWordOf(token)));
  void Promise.resolve(wakeCount).then(() => {
    isListening = false;
    const listeners = [...oneTimeListeners];
    oneTimeListeners.clear();
    for (const check of checks) check();
    for (const listener of listeners) listener();
  });
}

/** Has the event loop call the listener once, at this host's next wake-up. */
export function onNextWake(listener: () => void): void {
  oneTimeListeners.add(listener);
  listen();
}

interface WaitOptions {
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
  { timeout = Infinity, holdsLoop, whileBlocked }: WaitOptions,
  done: (holds: boolean) => void,
  failed: (error: unknown) => void,
): () => void {
  const deadline = performance.now() + timeout;
  let timer: NodeJS.Timeout | undefined;
  let hasBegunWait = false;

  const stop = (): void => {
    clearTimeout(timer);
    wakeCallbacks.delete(check);
    if (checks.delete(check) && hasBegunWait) condition.endWait?.();
  };

  const check: Check = () => {
    listen();
    const maxSleep = Math.min(condition.watch(), deadline - performance.now());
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
    if (!timer || maxSleep < Infinity) {
      clearTimeout(timer);
      timer = setTimeout(wake, Math.min(Math.max(maxSleep, 1), INT32_MAX));
      if (!holdsLoop) timer.unref();
    }
    return maxSleep;
  };

  const wake = (): void => {
    timer = undefined;
    check();
  };

  checks.add(check);
  if (whileBlocked) wakeCallbacks.add(check);
  check();
  if (condition.beginWait && checks.has(check)) {
    hasBegunWait = true;
    condition.beginWait();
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
