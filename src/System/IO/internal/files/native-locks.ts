// Loads the optional package fs-native-extensions, which locks files against other processes and threads.
import { requireInstalled } from "../../../internal/runtime/installed.js";

/**
 * Advisory locks on a range of a file; a length of 0 reaches to any end. A lock belongs to its descriptor, and goes
 * when that is closed or the process dies. An exclusive lock needs a descriptor that can write; a shared one, read.
 */
export interface NativeLocks {
  /** Returns false when another descriptor holds a lock that conflicts. */
  tryLock(fd: number, offset?: number, length?: number, options?: { shared?: boolean }): boolean;
  waitForLockSync(fd: number, offset?: number, length?: number, options?: { shared?: boolean }): void;
  unlock(fd: number, offset?: number, length?: number): void;
}

let loaded: NativeLocks | null | undefined;

/** The package, loaded on first use. Null when it is not installed, or has no build for this platform. */
export function nativeLocks(): NativeLocks | null {
  if (loaded === undefined) loaded = load();
  return loaded;
}

function load(): NativeLocks | null {
  try {
    return requireInstalled("fs-native-extensions") as NativeLocks;
  } catch {
    return null;
  }
}
