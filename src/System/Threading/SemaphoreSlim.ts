import { checkRange, INT32_MAX } from "../internal/runtime/guards.js";
import { fullName } from "../internal/runtime/symbols.js";
import type { Yielding } from "../internal/runtime/yielding.js";
import type { TimeSpan } from "../TimeSpan.js";
import type { CancellationToken } from "./CancellationToken.js";
import type { Block } from "./internal/memory/block.js";
import { crossesThreads, sharedParts } from "./internal/sharing/identity.js";
import { handleOf, observe } from "./internal/signals/handle-view.js";
import { Permits } from "./internal/signals/permits.js";
import { checkOpen, SharedResource, shown } from "./internal/signals/shared-resource.js";
import { unlessCanceled, waitLimits, type WaitLimit } from "./internal/waiting/tokens.js";
import { waitUntil } from "./internal/waiting/wait.js";
import { taskOfWait, type Task } from "./Tasks/Task.js";
import type { WaitHandle } from "./WaitHandle.js";
import { runToEnd } from "./internal/waiting/blocking.js";
import { observing, type Claim } from "./internal/waiting/claim.js";

/** Lets a limited number of threads, or async functions, through at a time. */
export class SemaphoreSlim extends SharedResource {
  static override [fullName] = "System.Threading.SemaphoreSlim";

  static {
    crossesThreads(this);
  }

  readonly #permits: Permits;

  /** Lets `initialCount` through before anyone has to wait. */
  constructor(initialCount: number, maxCount: number = INT32_MAX) {
    super();
    checkRange(initialCount, 0, Number.isInteger(maxCount) ? maxCount : INT32_MAX, "initialCount");
    checkRange(maxCount, 1, INT32_MAX, "maxCount");
    this.#permits = new Permits(this, initialCount, maxCount);
  }

  /** @internal */
  get [sharedParts](): [Block, number] {
    return [this.#permits.block, 0];
  }

  /** @internal */
  override get [shown](): ["CurrentCount"] {
    return ["CurrentCount"];
  }

  /** How many more can come through without waiting. */
  get CurrentCount(): number {
    return this.#permits.count;
  }

  /** A handle that is set while the count is above zero. Waiting for it takes nothing. */
  get AvailableWaitHandle(): WaitHandle {
    checkOpen(this);
    return handleOf(this);
  }

  /** Blocks until it can take one from the count. */
  Wait(cancellationToken?: CancellationToken): boolean;
  /** Returns false when the time runs out. */
  Wait(timeout: number | TimeSpan, cancellationToken?: CancellationToken): boolean;
  Wait(first?: WaitLimit, second?: CancellationToken): boolean {
    return runToEnd(this.waitYielding(first as number, second));
  }

  /** `Wait` for a thread on one heap: call it with `yield*`. */
  waitYielding(cancellationToken?: CancellationToken): Yielding<boolean>;
  /** Gives false when the time runs out. */
  waitYielding(timeout: number | TimeSpan, cancellationToken?: CancellationToken): Yielding<boolean>;
  waitYielding(first?: WaitLimit, second?: CancellationToken): Yielding<boolean> {
    const [timeout, token] = waitLimits(first, second);
    checkOpen(this);
    return waitUntil(unlessCanceled(this.#permits.claim(), token), timeout, this);
  }

  /** A task that ends once it has taken one from the count. */
  WaitAsync(cancellationToken?: CancellationToken): Task<boolean>;
  /** Its result is false when the time runs out. */
  WaitAsync(timeout: number | TimeSpan, cancellationToken?: CancellationToken): Task<boolean>;
  WaitAsync(first?: WaitLimit, second?: CancellationToken): Task<boolean> {
    const [timeout, token] = waitLimits(first, second);
    checkOpen(this);
    return taskOfWait(this.#permits.claim(), timeout, token, (isIn) => isIn);
  }

  /**
   * Adds to the count, and returns what it was.
   * @throws {@link SemaphoreFullException} when that would pass the maximum.
   */
  Release(releaseCount = 1): number {
    checkOpen(this);
    return this.#permits.release(releaseCount);
  }

  /** @internal */
  [observe](): Claim {
    return observing(this.#permits.block, () => this.CurrentCount > 0);
  }
}
