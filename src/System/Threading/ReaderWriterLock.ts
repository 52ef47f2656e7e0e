import type { Ref } from "../../language/ref.js";
import { ApplicationException } from "../ApplicationException.js";
import type { Yielding } from "../internal/runtime/yielding.js";
import { Object as SystemObject } from "../Object.js";
import { wrongType } from "../internal/runtime/guards.js";
import { fullName } from "../internal/runtime/symbols.js";
import type { TimeSpan } from "../TimeSpan.js";
import { FATAL_REQUESTS } from "./internal/waiting/requests.js";
import { holding, LockCookie, type Holding } from "./LockCookie.js";
import type { Block } from "./internal/memory/block.js";
import { blockFor, crossesThreads, sharedParts } from "./internal/sharing/identity.js";
import { READ_WRITE_SIZE, ReadWriteState } from "./internal/signals/read-write-state.js";
import { SynchronizationLockException } from "./SynchronizationLockException.js";
import { runToEnd } from "./internal/waiting/blocking.js";
import { millisecondsOf } from "./internal/waiting/timeouts.js";

/**
 * A lock for many readers or one writer, which a thread may enter again. A timeout that runs out throws
 * {@link ApplicationException}, and so does releasing a lock that is not held.
 */
export class ReaderWriterLock extends SystemObject {
  static override [fullName] = "System.Threading.ReaderWriterLock";

  static {
    crossesThreads(this);
  }

  readonly #state = new ReadWriteState(blockFor(this, READ_WRITE_SIZE, () => undefined));

  /** @internal */
  get [sharedParts](): [Block] {
    return [this.#state.block];
  }

  /** Whether this thread holds the reader lock. */
  get IsReaderLockHeld(): boolean {
    return this.#state.entries.read > 0;
  }

  /** Whether this thread holds the writer lock. */
  get IsWriterLockHeld(): boolean {
    return this.#state.entries.write > 0;
  }

  /** A number that goes up each time that a thread takes the writer lock. */
  get WriterSeqNum(): number {
    return this.#state.writes + 1;
  }

  /** Whether another thread has taken the writer lock since `WriterSeqNum` was `seqNum`. */
  AnyWritersSince(seqNum: number): boolean {
    return this.WriterSeqNum > (seqNum + Number(this.IsWriterLockHeld)) >>> 0;
  }

  /** Blocks until this thread may read. A thread that holds the writer lock enters that again instead. */
  AcquireReaderLock(timeout: number | TimeSpan): void {
    runToEnd(this.acquireReaderLockYielding(timeout));
  }

  /** `AcquireReaderLock` for a thread on one heap: call it with `yield*`. */
  *acquireReaderLockYielding(timeout: number | TimeSpan): Yielding {
    yield* this.#acquire(this.IsWriterLockHeld ? "write" : "read", millisecondsOf(timeout));
  }

  /** Blocks until this thread may write. A reader must call `UpgradeToWriterLock`, or it waits for itself. */
  AcquireWriterLock(timeout: number | TimeSpan): void {
    runToEnd(this.acquireWriterLockYielding(timeout));
  }

  /** `AcquireWriterLock` for a thread on one heap: call it with `yield*`. */
  *acquireWriterLockYielding(timeout: number | TimeSpan): Yielding {
    const milliseconds = millisecondsOf(timeout);
    if (this.IsReaderLockHeld)
      throw new ApplicationException("This thread holds the reader lock, so it must call UpgradeToWriterLock.");
    yield* this.#acquire("write", milliseconds);
  }

  /** Undoes one `AcquireReaderLock`. */
  ReleaseReaderLock(): void {
    if (!this.#state.exit("write") && !this.#state.exit("read")) throw notHeld("reader");
  }

  /** Undoes one `AcquireWriterLock`. */
  ReleaseWriterLock(): void {
    if (!this.#state.exit("write")) throw notHeld("writer");
  }

  /** Releases the reader lock and takes the writer lock, so another writer may come between. */
  UpgradeToWriterLock(timeout: number | TimeSpan): LockCookie {
    return runToEnd(this.upgradeToWriterLockYielding(timeout));
  }

  /** `UpgradeToWriterLock` for a thread on one heap: call it with `yield*`. */
  *upgradeToWriterLockYielding(timeout: number | TimeSpan): Yielding<LockCookie> {
    const milliseconds = millisecondsOf(timeout);
    const held = this.#holding(true);
    this.#state.exit("read", held.read);
    try {
      yield* this.#acquire("write", milliseconds);
    } catch (error) {
      yield* this.#retake("read", held.read);
      throw error;
    }
    return new LockCookie(held);
  }

  /** Goes back to how the lock was held before `UpgradeToWriterLock`. */
  DowngradeFromWriterLock(lockCookie: LockCookie | Ref<LockCookie>): void {
    if (!this.IsWriterLockHeld) throw notHeld("writer");
    const { read, write } = holdingOf(lockCookie, true);
    if (write >= this.#state.entries.write) throw new ApplicationException("The cookie has been used already.");
    runToEnd(this.#retake("read", read)); // A writer never has to wait to read.
    this.#state.exit("write", this.#state.entries.write - write);
  }

  /** Releases the lock, however this thread holds it. */
  ReleaseLock(): LockCookie {
    const held = this.#holding(false);
    this.#state.exit("read", held.read);
    this.#state.exit("write", held.write);
    return new LockCookie(held);
  }

  /** Blocks until the lock is held as it was before `ReleaseLock`. */
  RestoreLock(lockCookie: LockCookie | Ref<LockCookie>): void {
    runToEnd(this.restoreLockYielding(lockCookie));
  }

  /** `RestoreLock` for a thread on one heap: call it with `yield*`. */
  *restoreLockYielding(lockCookie: LockCookie | Ref<LockCookie>): Yielding {
    const { read, write } = holdingOf(lockCookie, false);
    if (this.IsReaderLockHeld || this.IsWriterLockHeld)
      throw new SynchronizationLockException("Cannot restore the lock: this thread has taken it again meanwhile.");
    yield* this.#retake("write", write);
    yield* this.#retake("read", read);
  }

  #holding(isUpgrade: boolean): Holding {
    const { read, write } = this.#state.entries;
    return { read, write, isUpgrade };
  }

  *#acquire(mode: "read" | "write", timeout: number): Yielding {
    if (yield* this.#state.enter(mode, timeout)) return;
    const error = new ApplicationException(`The lock did not become free to ${mode} within ${timeout} ms.`);
    error.HResult = 0x800705b4;
    throw error;
  }

  *#retake(mode: "read" | "write", entries: number): Yielding {
    for (let i = 0; i < entries; i++) yield* this.#state.enter(mode, Infinity, FATAL_REQUESTS);
  }
}

const notHeld = (lock: string): ApplicationException =>
  new ApplicationException(`This thread does not hold the ${lock} lock.`);

function holdingOf(argument: LockCookie | Ref<LockCookie> | null, isUpgrade: boolean): Holding {
  const cookie = argument instanceof LockCookie ? argument : argument?.value;
  if (!(cookie instanceof LockCookie)) throw wrongType(argument, "lockCookie", "a LockCookie");
  const held = cookie[holding];
  if (held?.isUpgrade === isUpgrade) return held;
  throw new ApplicationException(`The cookie did not come from ${isUpgrade ? "UpgradeToWriterLock" : "ReleaseLock"}.`);
}
