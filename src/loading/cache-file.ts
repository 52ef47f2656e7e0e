// Keeps a file's compiled code beside it, where only those who could change the file itself can write.
// The cache holds the code twice, and then the source: V8 would crash on code that is torn or damaged, and would run the
// code of another source of the same length. Comparing costs less than loading one of Node's checksums.
import type { Script } from "node:vm";

/** V8 trusts code from any build with its own version number, and Node patches V8 without changing that. */
const cacheOf = (filename: string): string => `${filename}.${process.version}-${process.arch}.cache`;

/** The code that was kept for this very source, if it is whole. */
export function readCode(filename: string, source: Buffer): Buffer | undefined {
  try {
    const stored = process.getBuiltinModule("node:fs").readFileSync(cacheOf(filename));
    const size = (stored.length - source.length) >> 1;
    const code = stored.subarray(0, size);
    const isWhole = size > 0 && code.equals(stored.subarray(size, 2 * size));
    return isWhole && source.equals(stored.subarray(2 * size)) ? code : undefined;
  } catch {
    return undefined;
  }
}

export function writeCode(filename: string, source: Buffer, script: Script): void {
  const { closeSync, openSync, writeFileSync } = process.getBuiltinModule("node:fs");
  try {
    // Opened first, so that a folder which cannot be written costs no work.
    const file = openSync(cacheOf(filename), "w", 0o644);
    try {
      const code = script.createCachedData();
      writeFileSync(file, Buffer.concat([code, code, source]));
    } finally {
      closeSync(file);
    }
  } catch {
    // The cache only saves time.
  }
}
