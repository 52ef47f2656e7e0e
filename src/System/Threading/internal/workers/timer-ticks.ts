// What the pool runs for a Timer.
import { Header } from "../memory/layout.js";
import { sharedParts, type SharedObject } from "../sharing/identity.js";
import { isDisposed } from "../signals/shared-resource.js";
import { signal, type WaitHandle } from "../../WaitHandle.js";
import { blockUntil } from "../waiting/blocking.js";
import { observing } from "../waiting/claim.js";

/** How many of the timer's callbacks are running. */
const RUNNING = Header.size;

export const TIMER_SIZE = RUNNING + 1;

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

export function signalWhenQuiet(timer: SharedObject, handle: WaitHandle): void {
  const [block] = timer[sharedParts];
  blockUntil(observing(block, () => block.load(RUNNING) === 0));
  handle[signal]();
}
