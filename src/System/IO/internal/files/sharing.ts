// Enforces FileShare.None, and locks ranges of a file, between threads and processes.
//
// Each open stream locks bytes in a zone far beyond any data. One that shares nothing locks the whole zone. Any other
// locks a single byte of it, so it conflicts with the first kind alone. The system gives a shared lock only to a
// descriptor that can read, so readers share the first byte, and each writer takes one of its own at random.
import { PlatformNotSupportedException } from "../../../PlatformNotSupportedException.js";
import { nodeModule, warn } from "../../../internal/runtime/platform.js";
import { IOException } from "../../IOException.js";
import type { Place } from "../paths/place.js";
import { cannot, failure } from "./errors.js";
import { nativeLocks, type NativeLocks, whyNoLocks } from "./native-locks.js";

const ZONE_START = 2 ** 52;
const ZONE_LENGTH = 2 ** 31 - 1;

/** An open file, as far as locks are concerned. */
export interface Claimant {
  readonly place: Place;
  readonly fd: number;
  readonly identity: string;
  readonly canWrite: boolean;
  readonly isExclusive: boolean;
}

/** How many streams of this thread have each file open. It needs no package. */
const claims = new Map<string, { count: number; readonly isExclusive: boolean }>();

const locksWholeFilesOnly = (): boolean => process.platform === "darwin";

/**
 * Claims a file, and returns the function that gives it up.
 * @throws {@link IOException} when that conflicts with another stream's claim.
 */
export function claim(file: Claimant): () => void {
  const { identity, isExclusive } = file;
  const held = claims.get(identity) ?? { count: 0, isExclusive };
  if (held.count > 0 && (held.isExclusive || isExclusive)) throw inUse(file, "another stream of this program");
  const writable = isExclusive && !file.canWrite ? openForLocking(file.place) : undefined;
  const release = (): void => {
    if (--held.count === 0) claims.delete(identity);
    if (writable !== undefined) nodeModule("node:fs").closeSync(writable);
  };
  held.count++;
  claims.set(identity, held);
  if (lockZone(writable === undefined ? file : { ...file, fd: writable, canWrite: true })) return release;
  release();
  throw inUse(file, "another process or thread");
}

/** An exclusive lock needs a descriptor that can write. Without the right to one, only writers are kept out. */
function openForLocking({ host }: Place): number | undefined {
  if (!nativeLocks() || process.platform !== "linux") return undefined;
  const { openSync, constants } = nodeModule("node:fs");
  try {
    return openSync(host, constants.O_WRONLY);
  } catch {
    return undefined;
  }
}

function lockZone({ fd, canWrite, isExclusive }: Claimant): boolean {
  const locks = nativeLocks();
  if (!locks) {
    if (isExclusive) warnOfNoLocks();
    return true;
  }
  try {
    if (locksWholeFilesOnly()) return locks.tryLock(fd, 0, 0, { shared: !isExclusive });
    if (isExclusive) return locks.tryLock(fd, ZONE_START, ZONE_LENGTH, { shared: !mayLockAlone(canWrite) });
    const byte = canWrite ? 1 + Math.floor(Math.random() * (ZONE_LENGTH - 1)) : 0;
    return locks.tryLock(fd, ZONE_START + byte, 1, { shared: !canWrite });
  } catch (error) {
    // Windows reports a conflict by this code. Any other means a file system with no locks, which .NET also allows.
    return (error as NodeJS.ErrnoException).code !== "EBUSY";
  }
}

let hasWarned = false;

function warnOfNoLocks(): void {
  if (!hasWarned) warn("TSCORLIB_NO_FILE_LOCKS", `FileShare.None binds only this thread, because ${whyNoLocks()}.`);
  hasWarned = true;
}

const mayLockAlone = (canWrite: boolean): boolean => canWrite || process.platform === "win32";

function inUse({ place, isExclusive }: Claimant, holder: string): IOException {
  const why = isExclusive ? "and this one asks for FileShare.None" : "with FileShare.None";
  return failure("EAGAIN", cannot("open", place, `${holder} has it open, ${why}`));
}

/** Locks or unlocks a range. A length of 0 reaches to any end. */
export function changeRangeLock(file: Claimant, action: "lock" | "unlock", start: number, length: number): void {
  const locks = rangeLocks();
  const first = Math.min(start, ZONE_START - 1);
  const count = Math.min(length || Infinity, ZONE_START - first);
  let isDone = true;
  try {
    if (action === "unlock") locks.unlock(file.fd, first, count);
    else isDone = locks.tryLock(file.fd, first, count, { shared: !mayLockAlone(file.canWrite) });
  } catch (error) {
    throw new IOException(cannot(`${action} part of`, file.place, (error as Error).message), error);
  }
  if (!isDone) throw failure("EAGAIN", cannot("lock part of", file.place, "another stream has locked some of it"));
}

function rangeLocks(): NativeLocks {
  if (locksWholeFilesOnly()) throw new PlatformNotSupportedException("Part of a file cannot be locked on macOS.");
  const locks = nativeLocks();
  if (locks) return locks;
  throw new PlatformNotSupportedException(`Cannot lock part of a file: ${whyNoLocks()}.`);
}
