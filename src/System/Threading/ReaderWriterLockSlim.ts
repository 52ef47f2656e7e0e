import { checkEnum } from "../Enum.js";
import { fullName } from "../internal/runtime/symbols.js";
import type { Yielding } from "../internal/runtime/yielding.js";
import type { TimeSpan } from "../TimeSpan.js";
import { runToEnd } from "./internal/waiting/blocking.js";
import { LockRecursionException } from "./LockRecursionException.js";
import { LockRecursionPolicy } from "./LockRecursionPolicy.js";
import type { Block } from "./internal/memory/block.js";
import { blockFor, crossesThreads, sharedParts } from "./internal/sharing/identity.js";
import { READ_WRITE_SIZE, ReadWriteState, type Mode } from "./internal/signals/read-write-state.js";
import { checkOpen, SharedResource, shown } from "./internal/signals/shared-resource.js";
import { SynchronizationLockException } from "./SynchronizationLockException.js";
import { millisecondsOf } from "./internal/waiting/timeouts.js";

const MODES = ["write", "upgrade", "read"] as const;

/**
 * A lock for many readers or one writer. One of the readers may hold it as upgradeable, and go on to write without
 * letting go. Entering in a way that the recursion policy forbids throws {@link LockRecursionException}; leaving a lock
 * that is not held throws {@link SynchronizationLockException}.
 */
export class ReaderWriterLockSlim extends SharedResource {
  static override [fullName] = "System.Threading.ReaderWriterLockSlim";

  static {
    crossesThreads(this);
  }

  readonly #state: ReadWriteState;
  readonly #policy: LockRecursionPolicy;

  /** A lock that nobody holds. */
  constructor(recursionPolicy: LockRecursionPolicy = LockRecursionPolicy.NoRecursion) {
    super();
    checkEnum(recursionPolicy, LockRecursionPolicy, "recursionPolicy");
    this.#policy = recursionPolicy;
    this.#state = new ReadWriteState(blockFor(this, READ_WRITE_SIZE, () => undefined));
  }

  /** @internal */
  get [sharedParts](): [Block, LockRecursionPolicy] {
    return [this.#state.block, this.#policy];
  }

  /** @internal */
  override get [shown](): ["CurrentReadCount", "IsWriteLockHeld"] {
    return ["CurrentReadCount", "IsWriteLockHeld"];
  }

  /** Whether a thread may enter the lock again. */
  get RecursionPolicy(): LockRecursionPolicy {
    return this.#policy;
  }

  /** How many threads hold the read lock. */
  get CurrentReadCount(): number {
    return this.#state.readers;
  }

  /** Whether this thread holds the read lock. */
  get IsReadLockHeld(): boolean {
    return this.#state.entries.read > 0;
  }

  /** How often this thread has entered the read lock. */
  get RecursiveReadCount(): number {
    return this.#state.entries.read;
  }

  /** How many threads are waiting for the read lock. */
  get WaitingReadCount(): number {
    return this.#state.waiting("read");
  }

  /** Whether this thread holds the upgradeable lock. */
  get IsUpgradeableReadLockHeld(): boolean {
    return this.#state.entries.upgrade > 0;
  }

  /** How often this thread has entered the upgradeable lock. */
  get RecursiveUpgradeCount(): number {
    return this.#state.entries.upgrade;
  }

  /** How many threads are waiting for the upgradeable lock. */
  get WaitingUpgradeCount(): number {
    return this.#state.waiting("upgrade");
  }

  /** Whether this thread holds the write lock. */
  get IsWriteLockHeld(): boolean {
    return this.#state.entries.write > 0;
  }

  /** How often this thread has entered the write lock. */
  get RecursiveWriteCount(): number {
    return this.#state.entries.write;
  }

  /** How many threads are waiting for the write lock. */
  get WaitingWriteCount(): number {
    return this.#state.waiting("write");
  }

  /** Blocks until this thread may read. */
  EnterReadLock(): void {
    runToEnd(this.enterReadLockYielding());
  }

  /** `EnterReadLock` for a thread on one heap: call it with `yield*`. */
  *enterReadLockYielding(): Yielding {
    yield* this.#enter("read", -1);
  }

  /** Enters the read lock, or returns false when the time runs out. */
  TryEnterReadLock(timeout: number | TimeSpan): boolean {
    return runToEnd(this.tryEnterReadLockYielding(timeout));
  }

  /** `TryEnterReadLock` for a thread on one heap: call it with `yield*`. */
  tryEnterReadLockYielding(timeout: number | TimeSpan): Yielding<boolean> {
    return this.#enter("read", timeout);
  }

  /** Leaves the read lock once. */
  ExitReadLock(): void {
    this.#exit("read");
  }

  /** Blocks until this thread may read, and later to write. */
  EnterUpgradeableReadLock(): void {
    runToEnd(this.enterUpgradeableReadLockYielding());
  }

  /** `EnterUpgradeableReadLock` for a thread on one heap: call it with `yield*`. */
  *enterUpgradeableReadLockYielding(): Yielding {
    yield* this.#enter("upgrade", -1);
  }

  /** Enters the upgradeable lock, or returns false when the time runs out. */
  TryEnterUpgradeableReadLock(timeout: number | TimeSpan): boolean {
    return runToEnd(this.tryEnterUpgradeableReadLockYielding(timeout));
  }

  /** `TryEnterUpgradeableReadLock` for a thread on one heap: call it with `yield*`. */
  tryEnterUpgradeableReadLockYielding(timeout: number | TimeSpan): Yielding<boolean> {
    return this.#enter("upgrade", timeout);
  }

  /** Leaves the upgradeable lock once. */
  ExitUpgradeableReadLock(): void {
    this.#exit("upgrade");
  }

  /** Blocks until this thread may write. */
  EnterWriteLock(): void {
    runToEnd(this.enterWriteLockYielding());
  }

  /** `EnterWriteLock` for a thread on one heap: call it with `yield*`. */
  *enterWriteLockYielding(): Yielding {
    yield* this.#enter("write", -1);
  }

  /** Enters the write lock, or returns false when the time runs out. */
  TryEnterWriteLock(timeout: number | TimeSpan): boolean {
    return runToEnd(this.tryEnterWriteLockYielding(timeout));
  }

  /** `TryEnterWriteLock` for a thread on one heap: call it with `yield*`. */
  tryEnterWriteLockYielding(timeout: number | TimeSpan): Yielding<boolean> {
    return this.#enter("write", timeout);
  }

  /** Leaves the write lock once. */
  ExitWriteLock(): void {
    this.#exit("write");
  }

  /** @throws {@link SynchronizationLockException} while this thread holds the lock, or any waits for it. */
  override Dispose(): void {
    if (MODES.some((mode) => this.#state.entries[mode] > 0 || this.#state.waiting(mode) > 0))
      throw new SynchronizationLockException("Cannot dispose of the lock while it is held or waited for.");
    super.Dispose();
  }

  #enter(mode: Mode, timeout: number | TimeSpan): Yielding<boolean> {
    const milliseconds = millisecondsOf(timeout);
    checkOpen(this, this.#state.block);
    const { entries } = this.#state;
    const strongest = MODES.find((held) => entries[held] > 0);
    const mayRecurse = this.#policy === LockRecursionPolicy.SupportsRecursion;
    // Two readers that both asked for more would wait for each other, so that is never allowed.
    const isAllowed = mayRecurse
      ? strongest !== "read" || mode === "read"
      : strongest === undefined || (strongest === "upgrade" && entries.read === 0 && mode !== "upgrade");
    if (!isAllowed)
      throw new LockRecursionException(
        `A thread that holds the ${String(strongest)} lock cannot enter the ${mode} lock.`,
      );
    return this.#state.enter(mode, milliseconds);
  }

  #exit(mode: Mode): void {
    if (!this.#state.exit(mode)) throw new SynchronizationLockException(`This thread does not hold the ${mode} lock.`);
  }
}
