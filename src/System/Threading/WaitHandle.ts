import { ArgumentException } from "../ArgumentException.js";
import { DuplicateWaitObjectException } from "../DuplicateWaitObjectException.js";
import type { Yielding } from "../internal/runtime/yielding.js";
import { NotSupportedException } from "../NotSupportedException.js";
import { wrongType } from "../internal/runtime/guards.js";
import { fullName } from "../internal/runtime/symbols.js";
import type { TimeSpan } from "../TimeSpan.js";
import { AbandonedMutexException } from "./AbandonedMutexException.js";
import { checkOpen, SharedResource } from "./internal/signals/shared-resource.js";
import { runToEnd } from "./internal/waiting/blocking.js";
import { allOf, anyOf, type Claim } from "./internal/waiting/claim.js";
import { promiseOf } from "./internal/waiting/promises.js";
import { millisecondsOf } from "./internal/waiting/timeouts.js";
import { waitUntil } from "./internal/waiting/wait.js";

/** Begins one wait for a handle. */
export const claim = Symbol("claim");

/** Sets or releases a handle, if it is of a kind that can be. */
export const signal = Symbol("signal");

const MOST_HANDLES = 64;

/**
 * Something that a thread can wait for: a mutex, a semaphore or an event. It is the same object in every thread. Each
 * timeout is milliseconds or a TimeSpan, and -1 means for ever.
 *
 * @example
 * ```ts
 * import { Console } from "tscorlib/System";
 * import { AutoResetEvent, WaitHandle } from "tscorlib/System/Threading";
 *
 * const events = [new AutoResetEvent(false), new AutoResetEvent(true)];
 * Console.WriteLine(WaitHandle.WaitAny(events)); // 1
 * Console.WriteLine(WaitHandle.WaitAny(events, 10) === WaitHandle.WaitTimeout); // True
 * ```
 */
export abstract class WaitHandle extends SharedResource {
  static override [fullName] = "System.Threading.WaitHandle";

  /** What `WaitAny` returns when the time runs out. */
  static readonly WaitTimeout: number = 258;

  /** @internal */
  abstract [claim](mayReenter?: boolean): Claim;

  /** @internal */
  [signal](): void {
    throw new NotSupportedException("This handle cannot be signalled: it only shows the state of another object.");
  }

  /**
   * Blocks until the handle is signalled, and returns true; or false when the time runs out.
   * @param _exitContext Has no effect, as in .NET.
   * @throws {@link AbandonedMutexException} when it takes a mutex whose owner died holding it.
   */
  WaitOne(timeout: number | TimeSpan = -1, _exitContext?: boolean): boolean {
    return runToEnd(this.waitOneYielding(timeout));
  }

  /** `WaitOne` for a thread on one heap: call it with `yield*`. */
  *waitOneYielding(timeout: number | TimeSpan = -1, _exitContext?: boolean): Yielding<boolean> {
    const milliseconds = millisecondsOf(timeout);
    checkOpen(this);
    const wait = this[claim]();
    return (yield* waitUntil(wait, milliseconds, this)) && checkIntact(wait, this);
  }

  /**
   * `WaitOne` as a promise, which leaves the event loop running. It waits for a mutex even when this thread holds it, so
   * that async functions exclude each other too.
   */
  async waitOneAsync(timeout: number | TimeSpan = -1): Promise<boolean> {
    const milliseconds = millisecondsOf(timeout);
    checkOpen(this);
    const wait = this[claim](false);
    return (await promiseOf(wait, milliseconds)) && checkIntact(wait, this);
  }

  /** The same as `Dispose`. */
  Close(): void {
    this.Dispose();
  }

  /** Blocks until one of up to 64 handles is signalled. Takes the first such, and returns its index, or `WaitTimeout`. */
  static WaitAny(waitHandles: readonly WaitHandle[], timeout: number | TimeSpan = -1, _exitContext?: boolean): number {
    return runToEnd(WaitHandle.waitAnyYielding(waitHandles, timeout));
  }

  /** `WaitAny` for a thread on one heap: call it with `yield*`. */
  static *waitAnyYielding(
    waitHandles: readonly WaitHandle[],
    timeout: number | TimeSpan = -1,
    _exitContext?: boolean,
  ): Yielding<number> {
    const claims = claimsOn(waitHandles);
    const wait = anyOf(claims);
    const subject = (): string => `any of ${claims.length} handles`;
    if (!(yield* waitUntil(wait, millisecondsOf(timeout), subject))) return WaitHandle.WaitTimeout;
    checkIntact(claims[wait.index] as Claim, waitHandles[wait.index] as WaitHandle, wait.index);
    return wait.index;
  }

  /** Blocks until all of up to 64 handles are signalled at once. It takes all of them or, when the time runs out, none. */
  static WaitAll(waitHandles: readonly WaitHandle[], timeout: number | TimeSpan = -1, _exitContext?: boolean): boolean {
    return runToEnd(WaitHandle.waitAllYielding(waitHandles, timeout));
  }

  /** `WaitAll` for a thread on one heap: call it with `yield*`. */
  static *waitAllYielding(
    waitHandles: readonly WaitHandle[],
    timeout: number | TimeSpan = -1,
    _exitContext?: boolean,
  ): Yielding<boolean> {
    const claims = claimsOn(waitHandles);
    const milliseconds = millisecondsOf(timeout);
    if (new Set(waitHandles).size < waitHandles.length) throw new DuplicateWaitObjectException();
    if (!(yield* waitUntil(allOf(claims), milliseconds, () => `all of ${claims.length} handles`))) return false;
    if (claims.some((each) => each.wasAbandoned)) throw new AbandonedMutexException();
    return true;
  }

  /** Sets or releases one handle, then waits for another. */
  static SignalAndWait(
    toSignal: WaitHandle,
    toWaitOn: WaitHandle,
    timeout: number | TimeSpan = -1,
    _exitContext?: boolean,
  ): boolean {
    return runToEnd(WaitHandle.signalAndWaitYielding(toSignal, toWaitOn, timeout));
  }

  /** `SignalAndWait` for a thread on one heap: call it with `yield*`. */
  static *signalAndWaitYielding(
    toSignal: WaitHandle,
    toWaitOn: WaitHandle,
    timeout: number | TimeSpan = -1,
    _exitContext?: boolean,
  ): Yielding<boolean> {
    checkHandle(toSignal, "toSignal");
    checkHandle(toWaitOn, "toWaitOn");
    millisecondsOf(timeout);
    toSignal[signal]();
    return yield* toWaitOn.waitOneYielding(timeout);
  }
}

export function checkHandle(value: unknown, name: string): asserts value is WaitHandle {
  if (!(value instanceof WaitHandle)) throw wrongType(value, name, "a WaitHandle");
  checkOpen(value);
}

function claimsOn(handles: unknown): Claim[] {
  if (!Array.isArray(handles)) throw wrongType(handles, "waitHandles", "an array of handles");
  if (handles.length === 0) throw new ArgumentException("There are no handles to wait for.", "waitHandles");
  if (handles.length > MOST_HANDLES)
    throw new NotSupportedException(`Cannot wait for ${handles.length} handles: the most is ${MOST_HANDLES}.`);
  return Array.from(handles, (handle: unknown, index) => {
    checkHandle(handle, `waitHandles[${index}]`);
    return handle[claim]();
  });
}

function checkIntact(wait: Claim, handle: WaitHandle, index?: number): true {
  if (!wait.wasAbandoned) return true;
  throw index === undefined ? new AbandonedMutexException() : new AbandonedMutexException(index, handle);
}
