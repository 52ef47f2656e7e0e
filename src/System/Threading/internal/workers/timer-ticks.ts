// What the pool runs for a Timer.
import type { Yielding } from "../../../internal/runtime/yielding.js";
import { callYielding, type Callable } from "../fibers/callables.js";
import { Header } from "../memory/layout.js";
import { sharedParts, type SharedObject } from "../sharing/identity.js";
import { isDisposed } from "../signals/shared-resource.js";
import { signal, type WaitHandle } from "../../WaitHandle.js";
import { runToEnd } from "../waiting/blocking.js";
import { observing } from "../waiting/claim.js";
import { waitUntil } from "../waiting/wait.js";

/** How many of the timer's callbacks are running. */
const RUNNING = Header.size;

/** Set if it runs a generator, on its maker's heap. */
export const IS_LOCAL = RUNNING + 1;

export const TIMER_SIZE = IS_LOCAL + 1;

export async function runTick(
  timer: SharedObject,
  callback: (state: unknown) => unknown,
  state: unknown,
): Promise<void> {
  const [block] = timer[sharedParts];
  block.add(RUNNING, 1);
  try {
    if (!isDisposed(block)) await callback(state);
  } finally {
    block.add(RUNNING, -1);
    block.wake();
  }
}

/** The same, for a timer on one heap. */
export function* runTickYielding(timer: SharedObject, callback: Callable, state: unknown): Yielding {
  const [block] = timer[sharedParts];
  block.add(RUNNING, 1);
  try {
    if (!isDisposed(block)) yield* callYielding(callback, [state]);
  } finally {
    block.add(RUNNING, -1);
    block.wake();
  }
}

/** Signals the handle once none of the timer's callbacks is running. */
export function* signalWhenIdleYielding(timer: SharedObject, handle: WaitHandle): Yielding {
  const [block] = timer[sharedParts];
  yield* waitUntil(
    observing(block, () => block.load(RUNNING) === 0),
    Infinity,
    timer,
  );
  handle[signal]();
}

export function signalWhenIdle(timer: SharedObject, handle: WaitHandle): void {
  runToEnd(signalWhenIdleYielding(timer, handle));
}
