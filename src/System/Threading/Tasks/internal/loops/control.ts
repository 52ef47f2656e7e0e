const FLAGS = 0;
const Flag = { stopped: 1, failed: 2, broken: 4 } as const;

/** As 64-bit words. */
const NEXT = 1;
const LOWEST_BREAK = 2;

/** The memory by which the workers of a loop share out its iterations, and tell each other to stop. */
export class LoopControl {
  readonly #flags: Int32Array;
  readonly #longs: BigInt64Array;

  constructor(readonly memory = new SharedArrayBuffer(24)) {
    this.#flags = new Int32Array(memory);
    this.#longs = new BigInt64Array(memory);
  }

  get isStopped(): boolean {
    return (Atomics.load(this.#flags, FLAGS) & Flag.stopped) !== 0;
  }

  get hasFailed(): boolean {
    return (Atomics.load(this.#flags, FLAGS) & Flag.failed) !== 0;
  }

  /** It is stored as one more, so that zero can mean none. */
  get lowestBreak(): number | null {
    const stored = Number(Atomics.load(this.#longs, LOWEST_BREAK));
    return stored === 0 ? null : stored - 1;
  }

  /** Whether the iteration need not run. */
  skips(iteration: number): boolean {
    const flags = Atomics.load(this.#flags, FLAGS);
    return flags !== 0 && (flags !== Flag.broken || iteration > (this.lowestBreak ?? Infinity));
  }

  /** The next range of iterations. Ranges shrink as the end nears, so that the workers finish together. */
  take(count: number, workers: number): [start: number, end: number] | undefined {
    const left = count - Number(Atomics.load(this.#longs, NEXT));
    const size = Math.max(Math.floor(left / (workers * 16)), 1);
    const start = Number(Atomics.add(this.#longs, NEXT, BigInt(size)));
    return start < count ? [start, Math.min(start + size, count)] : undefined;
  }

  fail(): void {
    Atomics.or(this.#flags, FLAGS, Flag.failed);
  }

  /** Returns false if the loop has been broken instead. */
  stop(): boolean {
    return this.#raise(Flag.stopped, Flag.broken);
  }

  /** Returns false if the loop has been stopped instead. */
  breakAt(iteration: number): boolean {
    if (!this.#raise(Flag.broken, Flag.stopped)) return false;
    const wanted = BigInt(iteration + 1);
    for (let stored = 0n; stored === 0n || stored > wanted;) {
      const found = Atomics.compareExchange(this.#longs, LOWEST_BREAK, stored, wanted);
      stored = found === stored ? wanted : found;
    }
    return true;
  }

  #raise(flag: number, rival: number): boolean {
    for (;;) {
      const flags = Atomics.load(this.#flags, FLAGS);
      if ((flags & rival) !== 0) return false;
      if (Atomics.compareExchange(this.#flags, FLAGS, flags, flags | flag) === flags) return true;
    }
  }
}
