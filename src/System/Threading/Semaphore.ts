import type { Ref } from "../../language/ref.js";
import { ArgumentException } from "../ArgumentException.js";
import { InvalidOperationException } from "../InvalidOperationException.js";
import { checkNonNegative, checkRange, checkRef, INT32_MAX } from "../internal/runtime/guards.js";
import { fullName } from "../internal/runtime/symbols.js";
import type { Block } from "./internal/memory/block.js";
import { crossesThreads, sharedParts } from "./internal/sharing/identity.js";
import { namesUnsupported } from "./internal/signals/names.js";
import { Permits } from "./internal/signals/permits.js";
import { checkOpen } from "./internal/signals/shared-resource.js";
import { claim, signal, WaitHandle } from "./WaitHandle.js";
import type { Claim } from "./internal/waiting/claim.js";

/** Lets a limited number of threads through at a time. It has no owner: any thread may release it. */
export class Semaphore extends WaitHandle {
  static override [fullName] = "System.Threading.Semaphore";

  static {
    crossesThreads(this);
  }

  readonly #permits: Permits;

  /** @throws {@link PlatformNotSupportedException} when it is given a name, as .NET does on Linux. */
  constructor(initialCount: number, maximumCount: number, name?: string | null, createdNew?: Ref<boolean>) {
    super();
    checkNonNegative(initialCount, "initialCount");
    checkRange(maximumCount, 1, INT32_MAX, "maximumCount");
    if (initialCount > maximumCount)
      throw new ArgumentException(`The initial count, ${initialCount}, is above the maximum, ${maximumCount}.`);
    if (name != null) throw namesUnsupported("semaphore", name);
    this.#permits = new Permits(this, initialCount, maximumCount);
    if (createdNew === undefined) return;
    checkRef(createdNew, "createdNew");
    createdNew.value = true;
  }

  /** Throws {@link PlatformNotSupportedException}, as .NET does on Linux. */
  static OpenExisting(name: string): Semaphore {
    throw namesUnsupported("semaphore", name);
  }

  /** Throws {@link PlatformNotSupportedException}, as .NET does on Linux. */
  static TryOpenExisting(name: string, _result: Ref<Semaphore | null>): boolean {
    throw namesUnsupported("semaphore", name);
  }

  /** @internal */
  get [sharedParts](): [Block, number, number] {
    return [this.#permits.block, 0, 1];
  }

  /**
   * Adds to the count, and returns what it was.
   * @throws {@link SemaphoreFullException} when that would pass the maximum.
   */
  Release(releaseCount = 1): number {
    checkRange(releaseCount, 1, INT32_MAX, "releaseCount");
    checkOpen(this);
    return this.#permits.release(releaseCount);
  }

  /** @internal */
  [claim](): Claim {
    return this.#permits.claim();
  }

  /** @internal */
  override [signal](): void {
    try {
      this.Release();
    } catch (error) {
      throw new InvalidOperationException("Cannot signal the semaphore: it is full.", error);
    }
  }
}
