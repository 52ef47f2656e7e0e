// Loads the optional package fs-native-extensions, which locks files against other processes and threads.
import { nodeModule } from "../../runtime/platform.js";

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

/** The package, loaded on first use. Null when it is not installed, or has no build for this platform. */
export function nativeLocks(): NativeLocks | null {
  if (loaded === undefined) loaded = load();
  return loaded;
}

function load(): NativeLocks | null {
  const { createRequire } = nodeModule("node:module");
  // A CommonJS bundle has no import.meta.url, and a worker made from text has no file: then the program's own will do.
  const ownFile = (import.meta.url as string | undefined) ?? (typeof __filename === "string" ? __filename : undefined);
  for (const anchor of [ownFile, process.argv[1]]) {
    if (anchor === undefined) continue;
    const found =
      attempt(() => createRequire(anchor)(PACKAGE)) ??
      // From a bundle, a strict package manager shows it only to the package that depends on it.
      attempt(() => createRequire(createRequire(anchor).resolve("tscorlib/package.json"))(PACKAGE));
    if (found) return found;
  }
  return null;
}

function attempt(require: () => unknown): NativeLocks | null {
  try {
    return require() as NativeLocks;
  } catch {
    return null;
  }
}
