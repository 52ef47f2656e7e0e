// Lets the threads on the program's heap run beside the message loop, and call into its thread.
import { hasWorkers } from "../../../../Threading/internal/fibers/deadlock.js";
import { switchTo } from "../../../../Threading/internal/fibers/scheduler.js";
import { currentContext, hostContext } from "../../../../Threading/internal/memory/context.js";
import { runOtherThreads, wakeCallbacks } from "../../../../Threading/internal/waiting/blocking.js";
import { isTimeSlicing } from "../../../../Threading/internal/waiting/time-slice.js";

/** The loop sleeps on a word of its own, which a worker does not wake. So it checks the threads this often. */
const POLL_MILLISECONDS = 8;

/** Whether the code that is running is not on the thread of the windows. */
export const isOtherThread = (): boolean => isTimeSlicing() && currentContext() !== hostContext();

/** Runs the action as the thread of the windows, even from a thread that has interrupted that one. */
export function asUiThread<T>(action: () => T): T {
  if (!isOtherThread()) return action();
  const caller = switchTo(hostContext());
  try {
    return action();
  } finally {
    switchTo(caller);
  }
}

/**
 * Gives each thread a turn, and returns the longest that the loop may then sleep.
 * @param handleEvents Called while a thread blocks without yielding, and so keeps this function from returning.
 */
export function runThreads(handleEvents: () => void): number {
  if (!isTimeSlicing()) return Infinity;
  let isHandling = false;
  const keepResponsive = (): number => {
    // A handler could not take a lock of the thread that it has interrupted.
    if (isHandling || !isOtherThread() || currentContext().monitorsHeld > 0) return Infinity;
    isHandling = true;
    try {
      handleEvents();
    } finally {
      isHandling = false;
    }
    return POLL_MILLISECONDS;
  };
  wakeCallbacks.add(keepResponsive);
  try {
    return Math.min(runOtherThreads(), hasWorkers() ? POLL_MILLISECONDS : Infinity);
  } finally {
    wakeCallbacks.delete(keepResponsive);
  }
}
