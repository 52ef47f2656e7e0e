// Loads the optional package fs-native-extensions, which locks files against other processes and threads.
import { requireInstalled, resolveInstalled } from "../../../internal/runtime/installed.js";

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

const PACKAGE = "fs-native-extensions";

let loaded: NativeLocks | null | undefined;
let whyAbsent = "";

/** The package, loaded on first use. Null when it is not installed, or has no build for this platform. */
export function nativeLocks(): NativeLocks | null {
  if (loaded === undefined) loaded = load();
  return loaded;
}

function load(): NativeLocks | null {
  try {
    return requireInstalled(PACKAGE) as NativeLocks;
  } catch (error) {
    whyAbsent = isInstalled()
      ? `the package ${PACKAGE} is installed, but cannot load here (${String(error).split("\n")[0] ?? ""})`
      : `the package ${PACKAGE} is not installed (npm install ${PACKAGE}@1.5.0)`;
    return null;
  }
}

function isInstalled(): boolean {
  try {
    return resolveInstalled(PACKAGE) !== "";
  } catch {
    return false;
  }
}

/** Why {@link nativeLocks} gave null, as the end of a sentence. */
export const whyNoLocks = (): string => whyAbsent;
