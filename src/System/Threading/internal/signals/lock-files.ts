// The files behind named mutexes. They lie in a folder that only this user can enter, under a hash of the name.
import { nativeLocks, type NativeLocks, whyNoLocks } from "../../../IO/internal/files/native-locks.js";
import { IOException } from "../../../IO/IOException.js";
import { PlatformNotSupportedException } from "../../../PlatformNotSupportedException.js";
import { nodeModule } from "../../../internal/runtime/platform.js";
import { UnauthorizedAccessException } from "../../../UnauthorizedAccessException.js";
import { blockHostUntil } from "../waiting/blocking.js";

function locks(): NativeLocks {
  const loaded = nativeLocks();
  if (loaded) return loaded;
  throw new PlatformNotSupportedException(`Cannot use a named Mutex: ${whyNoLocks()}.`);
}

const untrusted = (path: string, why: string): UnauthorizedAccessException =>
  new UnauthorizedAccessException(
    `Named mutexes will not use ${path}: ${why}. Remove it, or set TSCORLIB_MUTEX_DIR to a folder of your own.`,
  );

function translate(error: unknown, path: string): Error {
  const { code, message } = error as NodeJS.ErrnoException;
  if (code === undefined) return error as Error;
  if (code === "ELOOP" || code === "EISDIR") return untrusted(path, "it is not a plain file");
  if (code === "EACCES" || code === "EPERM") return untrusted(path, "access to it is denied");
  return new IOException(`Named mutexes cannot use ${path}: ${message}`, error);
}

/** Not TMPDIR, which can differ between two processes that must exclude each other. */
function parentFolder(): string {
  return process.env.TSCORLIB_MUTEX_DIR || (process.platform === "win32" ? nodeModule("node:os").tmpdir() : "/tmp");
}

function privateFolder(): string {
  const fs = nodeModule("node:fs");
  const user = process.geteuid?.();
  const path = nodeModule("node:path").resolve(parentFolder(), `tscorlib-mutexes-${user ?? "user"}`);
  try {
    if (!fs.lstatSync(path, { throwIfNoEntry: false })) fs.mkdirSync(path, { mode: 0o700, recursive: true });
    const folder = fs.lstatSync(path);
    if (!folder.isDirectory()) throw untrusted(path, "it is not a folder");
    if (user !== undefined && folder.uid !== user) throw untrusted(path, "it belongs to another user");
    if (user !== undefined && (folder.mode & 0o077) !== 0) throw untrusted(path, "other users have access to it");
    return path;
  } catch (error) {
    throw translate(error, path);
  }
}

/** An open file, whose lock goes when it is closed, or when its thread or process dies. */
export class LockFile {
  readonly #path: string;
  readonly #fd: number;

  constructor(name: string) {
    const fs = nodeModule("node:fs");
    const { O_RDWR, O_CREAT, O_NOFOLLOW } = fs.constants;
    this.#path = nodeModule("node:path").join(privateFolder(), name);
    try {
      this.#fd = fs.openSync(this.#path, O_RDWR | O_CREAT | O_NOFOLLOW, 0o600);
    } catch (error) {
      throw translate(error, this.#path);
    }
    const file = fs.fstatSync(this.#fd);
    if (file.isFile() && file.nlink === 1 && file.uid === (process.geteuid?.() ?? file.uid)) return;
    this.close();
    throw untrusted(this.#path, "it is not a plain file of this user's");
  }

  tryLock(shared = false): boolean {
    try {
      return locks().tryLock(this.#fd, 0, 0, { shared });
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === "EBUSY") return false; // How Windows reports a conflict.
      throw translate(error, this.#path);
    }
  }

  unlock(): void {
    locks().unlock(this.#fd, 0, 0);
  }

  /** One bit that outlives the holder of the lock. */
  get isMarked(): boolean {
    const byte = new Uint8Array(1);
    nodeModule("node:fs").readSync(this.#fd, byte, 0, 1, 0);
    return byte[0] === 1;
  }

  set isMarked(value: boolean) {
    nodeModule("node:fs").writeSync(this.#fd, Uint8Array.of(Number(value)), 0, 1, 0);
  }

  remove(): void {
    nodeModule("node:fs").rmSync(this.#path, { force: true });
  }

  close(): void {
    nodeModule("node:fs").closeSync(this.#fd);
  }
}

/** Runs `step` while no other thread or process of this user opens or closes a mutex. */
export function underFolderLock<T>(step: () => T): T {
  const gate = new LockFile("gate");
  try {
    blockHostUntil({ watch: () => 1, attempt: () => gate.tryLock() });
    return step();
  } finally {
    gate.close();
  }
}
