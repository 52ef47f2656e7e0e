// Tells a running thread when to let the other threads on its heap have a turn.
import { currentContext, hostContext } from "../memory/context.js";

export const SLICE_MILLISECONDS = 4;

/** The clock is read at intervals that double up to this many calls, so both slow and fast loops stop on time. */
const LONGEST_INTERVAL = 256;

/** Whether any code has been scheduled on this heap. Until then, no slice ends. */
let isSlicing = false;
/** Undefined until the slice's first reading of the clock, which most short turns never need. */
let sliceEnd: number | undefined;
let interval = 1;
let callsLeft = 0;

export const isTimeSlicing = (): boolean => isSlicing;

export function enableTimeSlices(): void {
  if (isSlicing) return;
  isSlicing = true;
  startSlice();
}

export function startSlice(): void {
  sliceEnd = undefined;
  interval = 1;
  callsLeft = 0;
}

/** Ends the slice early. A thread that has released something must not take it straight back from those who wait. */
export function endSlice(): void {
  sliceEnd = 0;
  callsLeft = 0;
}

/**
 * Whether the running thread has had its time, 4 ms, and the other threads on its heap should get a turn. It takes a
 * few nanoseconds. In a long loop, a generator says `if (shouldYield()) yield;`, and other code
 * `if (shouldYield()) Thread.Yield();`.
 */
export function shouldYield(): boolean {
  return --callsLeft < 0 && isSliceOver();
}

function isSliceOver(): boolean {
  if (isSlicing) {
    const now = performance.now();
    callsLeft = 0;
    if (now >= (sliceEnd ??= now + SLICE_MILLISECONDS)) return true;
  }
  callsLeft = interval = Math.min(interval * 2, LONGEST_INTERVAL);
  return false;
}

/**
 * Whether to give up the turn before taking a lock or a handle. A thread in a blocking call runs the others on top of
 * its own stack, where they could never get a lock that it holds; so only a host that holds no monitor does that.
 */
export function shouldYieldBeforeWait(): boolean {
  if (!shouldYield()) return false;
  const context = currentContext();
  return context === hostContext() ? context.monitorsHeld === 0 : context.blockingDepth === 0;
}

/** Whether a host that reads another thread's state, perhaps in a loop, should first let that thread run. */
export const shouldYieldWhenPolled = (): boolean => shouldYieldBeforeWait() && currentContext() === hostContext();
