import type { Ref } from "../../language/ref.js";
import { ApplicationException } from "../ApplicationException.js";
import { ArgumentException } from "../ArgumentException.js";
import { describe } from "../internal/runtime/describe.js";
import { checkRef, checkString } from "../internal/runtime/guards.js";
import { fullName } from "../internal/runtime/symbols.js";
import type { TimeSpan } from "../TimeSpan.js";
import type { Block } from "./internal/memory/block.js";
import { hostContext } from "./internal/memory/context.js";
import { Header, ThreadRecord } from "./internal/memory/layout.js";
import { blockFor, crossesThreads, sharedParts } from "./internal/sharing/identity.js";
import { NamedLock } from "./internal/signals/named-lock.js";
import { checkOpen } from "./internal/signals/shared-resource.js";
import { syncHooks } from "./internal/waiting/sync-hooks.js";
import { isTimeSlicing } from "./internal/waiting/time-slice.js";
import { claim, signal, WaitHandle } from "./WaitHandle.js";
import { WaitHandleCannotBeOpenedException } from "./WaitHandleCannotBeOpenedException.js";
import type { Claim } from "./internal/waiting/claim.js";
import { RecursiveLock } from "./internal/waiting/recursive-lock.js";

let droppedHandles: FinalizationRegistry<NamedLock> | undefined;

/**
 * A lock that one thread owns at a time, and may enter again. If its owner dies, the next to take it gets
 * {@link AbandonedMutexException}. A named mutex is shared between the processes of one user.
 *
 * @example
 * ```ts
 * import { Console } from "tscorlib/System";
 * import { Mutex } from "tscorlib/System/Threading";
 *
 * const mutex = new Mutex();
 * mutex.WaitOne();
 * try {
 *   Console.WriteLine("Alone here"); // Alone here
 * } finally {
 *   mutex.ReleaseMutex();
 * }
 * ```
 */
export class Mutex extends WaitHandle {
  static override [fullName] = "System.Threading.Mutex";

  static {
    crossesThreads(this);
  }

  readonly #block: Block;
  readonly #name: string | null;
  readonly #lock: RecursiveLock | NamedLock;
  /** For the fast paths, which are taken only while the host is alone on its heap. */
  readonly #hostToken = hostContext().token;
  readonly #hostRecord = hostContext().record;

  /** A mutex for the threads of this process. */
  constructor(initiallyOwned?: boolean);
  /**
   * Opens the mutex of that name, or makes it. `initiallyOwned` counts only if it is new, which `createdNew` tells.
   * @throws {@link UnauthorizedAccessException} when another user could tamper with the files behind it.
   */
  constructor(initiallyOwned: boolean, name: string | null, createdNew?: Ref<boolean>);
  constructor(initiallyOwned = false, name: string | null = null, createdNew?: Ref<boolean>) {
    super();
    if (name !== null) checkString(name, "name");
    if (createdNew !== undefined) checkRef(createdNew, "createdNew");
    this.#name = name || null;
    this.#block = blockFor(this, Header.size + RecursiveLock.size, (block) => {
      if (initiallyOwned) new RecursiveLock(block, Header.size).tryFree();
    });
    if (createdNew) createdNew.value = !name;
    if (!name) this.#lock = new RecursiveLock(this.#block, Header.size);
    else {
      this.#lock = NamedLock.open(name, (lock) => {
        if (createdNew) createdNew.value = true;
        if (initiallyOwned) lock.claim().attempt();
      });
      droppedHandles ??= new FinalizationRegistry((lock) => {
        lock.dropHandle();
      });
      droppedHandles.register(this, this.#lock, this);
    }
  }

  /**
   * Opens a mutex that some process has open.
   * @throws {@link WaitHandleCannotBeOpenedException} when there is none of that name.
   */
  static OpenExisting(name: string): Mutex {
    checkString(name, "name");
    if (name === "") throw new ArgumentException("The name of the mutex is empty.", "name");
    const probe = NamedLock.open(name, () => {
      throw new WaitHandleCannotBeOpenedException(`No process has a mutex named ${describe(name)} open.`);
    });
    try {
      return new Mutex(false, name);
    } finally {
      probe.closeHandle();
    }
  }

  /** Opens a mutex that some process has open. If there is none of that name, it gives null and returns false. */
  static TryOpenExisting(name: string, result: Ref<Mutex | null>): boolean {
    checkRef(result, "result");
    try {
      result.value = Mutex.OpenExisting(name);
    } catch (error) {
      if (!(error instanceof WaitHandleCannotBeOpenedException)) throw error;
      result.value = null;
    }
    return result.value !== null;
  }

  /** @internal */
  get [sharedParts](): [Block, boolean, string | null] {
    return [this.#block, false, this.#name];
  }

  /**
   * Blocks until this thread owns the mutex, and returns true; or false when the time runs out.
   * @throws {@link AbandonedMutexException} when its last owner died holding it. This thread then owns it.
   */
  override WaitOne(timeout: number | TimeSpan = -1, _exitContext?: boolean): boolean {
    // A plain read will do, as the atomic step that follows keeps it from being cached.
    const isPlain = timeout === -1 && !isTimeSlicing() && this.#hostRecord[ThreadRecord.requests] === 0;
    if (!isPlain || !this.#lock.tryFree(this.#hostToken)) return super.WaitOne(timeout);
    syncHooks.afterAcquire?.();
    return true;
  }

  /**
   * Undoes one `WaitOne`.
   * @throws {@link ApplicationException} when this thread does not own the mutex.
   */
  ReleaseMutex(): void {
    syncHooks.beforeRelease?.();
    if (!isTimeSlicing() && this.#lock.tryQuickRelease(this.#hostToken)) return;
    checkOpen(this, this.#block);
    if (!this.#lock.release()) throw new ApplicationException("Cannot release the mutex: this thread does not own it.");
  }

  /** Ends the use of this object, in every thread. A named mutex lasts until nobody has it open. */
  override Dispose(): void {
    super.Dispose();
    if (this.#lock instanceof RecursiveLock) this.#lock.closeQuickPaths();
    else if (droppedHandles?.unregister(this)) this.#lock.closeHandle();
  }

  /** @internal */
  [claim](mayReenter?: boolean): Claim {
    return this.#lock.claim(mayReenter);
  }

  /** @internal */
  override [signal](): void {
    this.ReleaseMutex();
  }
}
