// A mutex between processes, in two files. Whoever has it open holds a shared lock on the first, which tells whether it
// exists. Its owner holds the lock of the second, and marks that file; a mark that is found there means abandonment.
import { ArgumentException } from "../../../ArgumentException.js";
import { describe } from "../../../internal/runtime/describe.js";
import { nodeModule } from "../../../internal/runtime/platform.js";
import { Fiber } from "../fibers/scheduler.js";
import { currentContext, type Context } from "../memory/context.js";
import type { Claim } from "../waiting/claim.js";
import { LockFile, underFolderLock } from "./lock-files.js";

const LONGEST_NAME = 260;

/** A file lock cannot be waited for with a timeout, so it is polled, at most this many milliseconds apart. */
const LONGEST_PAUSE = 8;

const opened = new Map<string, NamedLock>();

function fileNameOf(name: string): string {
  if (name.length > LONGEST_NAME)
    throw new ArgumentException(`The name ${describe(name)} is longer than ${LONGEST_NAME} characters.`, "name");
  const hash = nodeModule("node:crypto").createHash("sha256");
  return hash.update(name.replace(/^Local\\/, ""), "utf16le").digest("hex");
}

/** This host's open files for a named mutex, which all its Mutex objects of that name share. */
export class NamedLock {
  readonly #stem: string;
  readonly #presence: LockFile;
  readonly #ownership: LockFile;
  #handles = 1;
  #entries = 0;
  /** Which of the threads on this heap holds it. */
  #owner: Context | undefined;
  readonly #abandon = (): void => {
    this.#unlock(true);
  };

  private constructor(stem: string) {
    this.#stem = stem;
    this.#presence = new LockFile(`${stem}.open`);
    try {
      this.#ownership = new LockFile(`${stem}.lock`);
    } catch (error) {
      this.#presence.close();
      throw error;
    }
  }

  /** Opens a handle. If there was no such mutex, `created` is called before anyone else can reach the new one. */
  static open(name: string, created: (lock: NamedLock) => void): NamedLock {
    const stem = fileNameOf(name);
    const known = opened.get(stem);
    if (known) {
      known.#handles++;
      return known;
    }
    return underFolderLock(() => {
      const lock = new NamedLock(stem);
      try {
        if (lock.#presence.tryLock()) {
          lock.#presence.unlock();
          lock.#ownership.isMarked = false;
          created(lock);
        }
        lock.#presence.tryLock(true);
      } catch (error) {
        lock.#closeFiles();
        throw error;
      }
      opened.set(stem, lock);
      return lock;
    });
  }

  /** Closing the last handle abandons the mutex, if this thread owns it. */
  closeHandle(): void {
    if (--this.#handles > 0) return;
    opened.delete(this.#stem);
    this.#forgetOwner();
    underFolderLock(() => {
      this.#presence.unlock();
      this.#closeFiles();
    });
  }

  /** A handle that was dropped without Dispose must not let go of a mutex that is held for the life of the program. */
  dropHandle(): void {
    if (this.#entries === 0 || this.#handles > 1) this.closeHandle();
  }

  #closeFiles(): void {
    const files = [this.#ownership, this.#presence];
    try {
      if (this.#presence.tryLock()) for (const file of files) file.remove();
    } finally {
      for (const file of files) file.close();
    }
  }

  /** There is no fast path, since only a claim can report abandonment. */
  tryFree(): boolean {
    return false;
  }

  tryQuickRelease(): boolean {
    return false;
  }

  release(leavesAbandoned = false): boolean {
    if (this.#owner !== currentContext()) return false;
    if (--this.#entries === 0) this.#unlock(leavesAbandoned);
    return true;
  }

  #unlock(leavesAbandoned: boolean): void {
    this.#forgetOwner();
    this.#ownership.isMarked = leavesAbandoned;
    this.#ownership.unlock();
  }

  #forgetOwner(): void {
    if (this.#owner instanceof Fiber) this.#owner.onEnd.delete(this.#abandon);
    [this.#owner, this.#entries] = [undefined, 0];
  }

  claim(mayReenter = true): Claim {
    const context = currentContext();
    let pause = 0.25;
    const claim = {
      wasAbandoned: false,
      watch: () => (pause = Math.min(pause * 2, LONGEST_PAUSE)),
      isReady: () => {
        if (!claim.attempt()) return false;
        claim.undo();
        return true;
      },
      attempt: () => {
        if (this.#owner ? this.#owner !== context || !mayReenter : !this.#ownership.tryLock()) return false;
        if (this.#entries++ === 0) {
          this.#owner = context;
          if (context instanceof Fiber) context.onEnd.add(this.#abandon);
          claim.wasAbandoned = this.#ownership.isMarked;
          this.#ownership.isMarked = true;
        }
        return true;
      },
      undo: () => void this.release(claim.wasAbandoned),
    };
    return claim;
  }
}
