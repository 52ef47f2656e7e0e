// Runs the fibers while their host is idle, and keeps the process alive for those in the foreground.
import { INT32_MAX } from "../../../internal/runtime/guards.js";
import { hostContext } from "../memory/context.js";
import { changeState, hasState, State } from "../memory/layout.js";
import { runWakeCallbacks } from "../waiting/blocking.js";
import { onNextWake } from "../waiting/promises.js";
import { NEVER } from "../waiting/wait.js";
import { deadlockOf, hasWorkers } from "./deadlock.js";
import { fibers, foregroundFibers, runFibers } from "./scheduler.js";

/** Milliseconds after which fibers that are still ready let the event loop have a turn. */
const LONGEST_RUN = 4;

let timer: NodeJS.Timeout | undefined;
let isRunRequested = false;
let watchesExit = false;

/** Has the event loop run the fibers soon. */
export function requestRun(): void {
  if (isRunRequested) return;
  isRunRequested = true;
  if (!watchesExit) process.on("beforeExit", outlastForegroundFibers);
  watchesExit = true;
  // An immediate is sooner than a timer, but keeps the process alive, and so hides the end of the main thread.
  if (foregroundFibers().some(({ wait }) => !wait)) setImmediate(run);
  else setTimeout(run).unref();
}

/** Returns how long the host may sleep afterwards. */
function run(): number {
  clearTimeout(timer);
  isRunRequested = true;
  if (fibers.size > 0) onNextWake(requestRun);
  const end = performance.now() + LONGEST_RUN;
  let maxSleep = runFibers();
  while (maxSleep === 0 && performance.now() < end) maxSleep = runFibers();
  isRunRequested = false;
  if (maxSleep === 0) requestRun();
  else if (maxSleep < Infinity) holdProcess(maxSleep);
  return maxSleep;
}

/** The timer holds nothing until the main thread has ended, since `beforeExit` is how that becomes known. */
function holdProcess(milliseconds: number): void {
  clearTimeout(timer);
  timer = setTimeout(run, Math.min(Math.ceil(milliseconds), INT32_MAX));
  if (!hasState(hostContext().record, State.ended) || foregroundFibers().length === 0) timer.unref();
}

/** The event loop is empty, so only a timeout, a worker or another fiber can still wake a fiber. */
function outlastForegroundFibers(): void {
  if (foregroundFibers().length === 0) return;
  const { arena, record } = hostContext();
  changeState(arena, record, State.ended);
  const maxSleep = Math.min(runWakeCallbacks(), runFibers());
  const foreground = foregroundFibers();
  if (maxSleep === Infinity && !hasWorkers() && !foreground.every(({ wait }) => wait?.condition === NEVER))
    throw deadlockOf([]);
  if (maxSleep === 0) setImmediate(run);
  else {
    onNextWake(requestRun);
    holdProcess(maxSleep);
  }
}
