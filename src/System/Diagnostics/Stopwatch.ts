import { monotonicNanoseconds } from "../internal/environment/clock.js";
import { hasMethodGroups } from "../internal/runtime/method-groups.js";
import { Object as SystemObject } from "../Object.js";
import { longArgument } from "../internal/runtime/guards.js";
import { fullName, inspect } from "../internal/runtime/symbols.js";
import { TimeSpan } from "../TimeSpan.js";

const NANOSECONDS_PER_TICK = 100n;

/**
 * Measures time by a clock that never steps back. Its ticks are nanoseconds, unlike a TimeSpan's.
 *
 * @example
 * ```ts
 * import { Console } from "tscorlib/System";
 * import { Stopwatch } from "tscorlib/System/Diagnostics";
 *
 * const watch = Stopwatch.StartNew();
 * watch.Stop();
 * Console.WriteLine(watch.ElapsedMilliseconds < 60_000); // True
 * ```
 */
export class Stopwatch extends SystemObject {
  static override [fullName] = "System.Diagnostics.Stopwatch";

  static {
    hasMethodGroups(this);
  }

  /** The ticks of `ElapsedTicks` and `GetTimestamp` in a second. */
  static readonly Frequency: bigint = 1_000_000_000n;
  /** Always true. */
  static readonly IsHighResolution: boolean = true;

  /** The time of the runs that have ended. */
  #earlier = 0n;
  #startedAt: bigint | null = null;

  /** A stopwatch that is running. */
  static StartNew(): Stopwatch {
    const watch = new Stopwatch();
    watch.Start();
    return watch;
  }

  /** The reading of the clock. Those of different threads can be compared. */
  static GetTimestamp(): bigint {
    return monotonicNanoseconds();
  }

  /** The time between two results of `GetTimestamp`, or from one until now. */
  static GetElapsedTime(
    startingTimestamp: bigint | number,
    endingTimestamp: bigint | number = monotonicNanoseconds(),
  ): TimeSpan {
    const start = longArgument(startingTimestamp, "startingTimestamp");
    return TimeSpan.FromTicks((longArgument(endingTimestamp, "endingTimestamp") - start) / NANOSECONDS_PER_TICK);
  }

  /** Whether it is running. */
  get IsRunning(): boolean {
    return this.#startedAt !== null;
  }

  /** The time of all runs so far. */
  get Elapsed(): TimeSpan {
    return TimeSpan.FromTicks(this.ElapsedTicks / NANOSECONDS_PER_TICK);
  }

  /** The time of all runs so far, in whole milliseconds. */
  get ElapsedMilliseconds(): number {
    return Number(this.ElapsedTicks / 1_000_000n);
  }

  /** The time of all runs so far, in ticks of `Frequency`. */
  get ElapsedTicks(): bigint {
    return this.#startedAt === null ? this.#earlier : this.#earlier + monotonicNanoseconds() - this.#startedAt;
  }

  /** Starts or resumes. It does nothing while running. */
  Start(): void {
    this.#startedAt ??= monotonicNanoseconds();
  }

  /** Stops, and keeps the time. */
  Stop(): void {
    this.#earlier = this.ElapsedTicks;
    this.#startedAt = null;
  }

  /** Stops, and sets the time to zero. */
  Reset(): void {
    this.#earlier = 0n;
    this.#startedAt = null;
  }

  /** Starts again from zero. */
  Restart(): void {
    this.Reset();
    this.Start();
  }

  /** The text of `Elapsed`. */
  override ToString(): string {
    return this.Elapsed.ToString();
  }

  [inspect](): string {
    return `Stopwatch(${this.ToString()}${this.IsRunning ? ", running" : ""})`;
  }
}
