import { fullName } from "../internal/runtime/symbols.js";
import type { Yielding } from "../internal/runtime/yielding.js";
import { Object as SystemObject } from "../Object.js";
import { callYielding, type Callable } from "./internal/fibers/callables.js";
import { queueOnFiber } from "./internal/fibers/pool.js";
import { Block } from "./internal/memory/block.js";
import { Header } from "./internal/memory/layout.js";
import { anyOf, observing } from "./internal/waiting/claim.js";
import { waitUntil } from "./internal/waiting/wait.js";
import { checkHandle, claim, signal, type WaitHandle } from "./WaitHandle.js";

/** A wait that `ThreadPool.RegisterWaitForSingleObject` has begun. */
export class RegisteredWaitHandle extends SystemObject {
  static override [fullName] = "System.Threading.RegisteredWaitHandle";

  /** Wakes the waiting thread when the fields below change. */
  readonly #block = Block.allocate(Header.size);
  #isRegistered = true;
  #runningCallbacks = 0;

  /** @internal */
  constructor(handle: WaitHandle, callback: Callable, state: unknown, timeout: number, isOnce: boolean) {
    super();
    queueOnFiber(this.#serve(handle, timeout, isOnce, (timedOut) => callYielding(callback, [state, timedOut])));
  }

  /**
   * Ends the wait. Returns false if that had been done already.
   * @param waitObject A handle to signal once no callback is running, or null.
   */
  Unregister(waitObject: WaitHandle | null): boolean {
    if (waitObject != null) checkHandle(waitObject, "waitObject");
    if (!this.#isRegistered) return false;
    this.#isRegistered = false;
    this.#block.wake();
    if (waitObject) queueOnFiber(this.#signalWhenIdle(waitObject));
    return true;
  }

  *#serve(
    handle: WaitHandle,
    timeout: number,
    isOnce: boolean,
    call: (timedOut: boolean) => Yielding<unknown>,
  ): Yielding {
    do {
      const wait = anyOf([observing(this.#block, () => !this.#isRegistered), handle[claim]()]);
      const isSignalled = yield* waitUntil(wait, timeout, handle);
      if (!this.#isRegistered) return;
      this.#runningCallbacks++;
      queueOnFiber(this.#finish(call(!isSignalled)));
      yield;
    } while (!isOnce);
  }

  *#finish(callback: Yielding<unknown>): Yielding {
    yield* callback;
    this.#runningCallbacks--;
    this.#block.wake();
  }

  *#signalWhenIdle(handle: WaitHandle): Yielding {
    const isIdle = observing(this.#block, () => this.#runningCallbacks === 0);
    yield* waitUntil(isIdle, Infinity, this);
    handle[signal]();
  }
}
