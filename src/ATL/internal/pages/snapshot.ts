import { readFileSync, statSync, type Stats } from "node:fs";
import { codeOf } from "../../../System/IO/internal/files/errors.js";

// A second write within one tick of a file system's clock leaves the file's times as they were. In milliseconds:
const FINE_TICK = 50;
const COARSE_TICK = 2000;

/** A file as it was when it was read. */
export class Snapshot {
  readonly path: string;
  readonly bytes: Buffer;
  readonly #stats: Stats;
  /** Whether any further write would show in the times. Until then, the content is compared. */
  #isSettled: boolean;

  constructor(path: string, real: string) {
    this.path = path;
    this.#stats = statSync(real);
    this.#isSettled = this.#isPastTick();
    this.bytes = readFileSync(real);
  }

  /** Whether the path still leads to the same file, with the same content. Usually that costs one `stat`. */
  isCurrent(): boolean {
    try {
      const now = statSync(this.path);
      const { dev, ino, size, mtimeMs, ctimeMs } = this.#stats;
      if (now.dev !== dev || now.ino !== ino || now.size !== size) return false;
      if (now.mtimeMs !== mtimeMs || now.ctimeMs !== ctimeMs) return false;
      if (this.#isSettled) return true;
      const isPastTick = this.#isPastTick();
      if (!readFileSync(this.path).equals(this.bytes)) return false;
      this.#isSettled = isPastTick;
      return true;
    } catch (error) {
      if (codeOf(error) === undefined) throw error;
      return false; // Reading it afresh reports what is wrong.
    }
  }

  #isPastTick(): boolean {
    const { ctimeMs } = this.#stats;
    const keepsFractions = ctimeMs % 1000 !== 0;
    return Date.now() - ctimeMs > (keepsFractions ? FINE_TICK : COARSE_TICK);
  }
}
