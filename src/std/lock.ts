// msclr::lock, which holds an object's monitor for as long as its variable lives.
import { ApplicationException } from "../System/ApplicationException.js";
import type { Yielding } from "../System/internal/runtime/yielding.js";
import { runToEnd } from "../System/Threading/internal/waiting/blocking.js";
import { Monitor } from "../System/Threading/Monitor.js";
import type { TimeSpan } from "../System/TimeSpan.js";

/** Given to a {@link lock} in place of a timeout, so that it does not take the monitor yet. */
export const lock_later = Symbol("lock_later");

type Timeout = number | TimeSpan;

/** Holds the monitor of an object until it is released or disposed. Declare it with `using`. */
export class lock implements Disposable {
  readonly #object: object | string;
  #isLocked = false;

  /**
   * Takes the monitor of `object`, unless it is given `lock_later`.
   * @throws {@link ApplicationException} when the time runs out.
   */
  constructor(object: unknown, timeout: Timeout | typeof lock_later = -1) {
    this.#object = object as object;
    if (timeout !== lock_later) this.acquire(timeout);
  }

  /** The constructor for a thread on one heap: call it with `yield*`. */
  static *createYielding(object: unknown, timeout: Timeout | typeof lock_later = -1): Yielding<lock> {
    const created = new lock(object, lock_later);
    if (timeout !== lock_later) yield* created.acquireYielding(timeout);
    return created;
  }

  /** Whether it holds the monitor. */
  is_locked(): boolean {
    return this.#isLocked;
  }

  /**
   * Takes the monitor, unless it holds it.
   * @throws {@link ApplicationException} when the time runs out.
   */
  acquire(timeout: Timeout = -1): void {
    runToEnd(this.acquireYielding(timeout));
  }

  /** `acquire` for a thread on one heap: call it with `yield*`. */
  *acquireYielding(timeout: Timeout = -1): Yielding {
    if (!(yield* this.try_acquireYielding(timeout)))
      throw new ApplicationException("The lock did not become free in time.");
  }

  /** Takes the monitor, unless it holds it. Returns false when the time runs out. */
  try_acquire(timeout: Timeout): boolean {
    return runToEnd(this.try_acquireYielding(timeout));
  }

  /** `try_acquire` for a thread on one heap: call it with `yield*`. */
  *try_acquireYielding(timeout: Timeout): Yielding<boolean> {
    return (this.#isLocked ||= yield* Monitor.tryEnterYielding(this.#object, timeout));
  }

  /** Releases the monitor, if it holds it. */
  release(): void {
    if (this.#isLocked) Monitor.Exit(this.#object);
    this.#isLocked = false;
  }

  /** The destructor. */
  Dispose(): void {
    this.release();
  }

  /** Calls `release` at the end of a `using` block. */
  [Symbol.dispose](): void {
    this.release();
  }
}
