import { ArgumentException } from "./ArgumentException.js";
import { ArgumentOutOfRangeException } from "./ArgumentOutOfRangeException.js";
import { checkArray, checkRoomFor, tabulate } from "./internal/arrays/items.js";
import { Object as SystemObject } from "./Object.js";
import { SubtractiveGenerator } from "./internal/random/subtractive.js";
import {
  checkBytes,
  checkNonNegative,
  checkRange,
  INT32_MAX,
  INT32_MIN,
  longArgument,
} from "./internal/runtime/guards.js";
import { fullName } from "./internal/runtime/symbols.js";
import { copyValue } from "./ValueType.js";

const INT64_MAX = 0x7fff_ffff_ffff_ffffn;

let shared: Random | undefined;

/**
 * Pseudo-random numbers: for a seed, the same sequence as in .NET and the .NET Framework. They are not fit for secrets.
 * A subclass can override `Sample` to change the distribution.
 *
 * @example
 * ```ts
 * import { Console, Random } from "tscorlib/System";
 *
 * const random = new Random(42);
 * Console.WriteLine(random.Next()); // 1434747710
 * Console.WriteLine(random.Next(1, 7)); // 1
 * ```
 */
export class Random extends SystemObject {
  static override [fullName] = "System.Random";

  readonly #generator: SubtractiveGenerator;

  /** Starts the sequence of an Int32 seed, whose sign is ignored. Without one, each instance has a sequence of its own. */
  constructor(Seed?: number) {
    super();
    if (Seed !== undefined) checkRange(Seed, INT32_MIN, INT32_MAX, "Seed");
    this.#generator = new SubtractiveGenerator(Seed);
  }

  /** An instance without a seed, for all to use. Each thread has its own. */
  static get Shared(): Random {
    return (shared ??= new Random());
  }

  /** An integer from 0 up to, but not including, `Int32.MaxValue`. */
  Next(): number;
  /** An integer from 0 up to, but not including, `maxValue`. */
  Next(maxValue: number): number;
  /** An integer from `minValue` up to, but not including, `maxValue`. When they are equal, that value. */
  Next(minValue: number, maxValue: number): number;
  Next(first?: number, maxValue?: number): number {
    if (maxValue === undefined) {
      if (first === undefined) return this.#generator.next();
      checkNonNegative(first, "maxValue");
      return (this.Sample() * first) | 0;
    }
    checkRange(maxValue, INT32_MIN, INT32_MAX, "maxValue");
    checkRange(first, INT32_MIN, maxValue, "minValue");
    const range = maxValue - first;
    return (Math.trunc((range > INT32_MAX ? this.#fineSample() : this.Sample()) * range) + first) | 0;
  }

  /** An integer from 0 up to, but not including, `Int64.MaxValue`. */
  NextInt64(): bigint;
  /** An integer from 0 up to, but not including, `maxValue`. */
  NextInt64(maxValue: bigint | number): bigint;
  /** An integer from `minValue` up to, but not including, `maxValue`. When they are equal, that value. */
  NextInt64(minValue: bigint | number, maxValue: bigint | number): bigint;
  NextInt64(first: bigint | number = INT64_MAX, second?: bigint | number): bigint {
    const min = second === undefined ? 0n : longArgument(first, "minValue");
    const max = longArgument(second ?? first, "maxValue");
    if (min > max) {
      const name = second === undefined ? "maxValue" : "minValue";
      throw new ArgumentOutOfRangeException(name, `The range from ${min} to ${max} runs backwards.`);
    }
    if (max - min <= 1n) return min;
    // Draws just enough bits, and again whenever they pass the range, so that no value is favoured.
    const unusedBits = BigInt(64 - (max - min - 1n).toString(2).length);
    for (;;) {
      const value = min + (this.#next64Bits() >> unusedBits);
      if (value < max) return value;
    }
  }

  /** A number from 0 up to, but not including, 1. */
  NextDouble(): number {
    return this.Sample();
  }

  /** A `float` from 0 up to, but not including, 1. */
  NextSingle(): number {
    for (;;) {
      const value = Math.fround(this.Sample());
      if (value < 1) return value;
    }
  }

  /** Fills the array with random bytes. */
  NextBytes(buffer: Uint8Array): void {
    checkBytes(buffer, "buffer");
    for (let i = 0; i < buffer.length; i++) buffer[i] = this.#generator.next();
  }

  /** Puts the items of an array, typed or not, in a random order. */
  Shuffle(values: { readonly length: number; [index: number]: unknown }): void {
    checkArray(values, "values");
    for (let i = 0; i < values.length - 1; i++) {
      const other = this.Next(i, values.length);
      [values[i], values[other]] = [values[other], values[i]];
    }
  }

  /**
   * So many of the choices, each drawn afresh, so that they may repeat.
   * @throws {@link ArgumentException} when there are no choices.
   */
  GetItems<T>(choices: ArrayLike<T>, length: number): T[] {
    checkArray(choices, "choices");
    checkNonNegative(length, "length");
    if (choices.length === 0) throw new ArgumentException("Cannot choose from an empty array.", "choices");
    checkRoomFor(length);
    return tabulate(length, () => copyValue(choices[this.Next(choices.length)] as T));
  }

  /** A number from 0 up to 1. As in .NET, all but `Next()`, `NextBytes` and ranges wider than Int32 draw on it. */
  protected Sample(): number {
    return this.#generator.next() * (1 / INT32_MAX);
  }

  /** A sample with 32 bits rather than 31: a second draw gives the first a sign. */
  #fineSample(): number {
    const size = this.#generator.next();
    const signed = this.#generator.next() % 2 === 0 ? -size : size;
    return (signed + INT32_MAX - 1) / (2 * INT32_MAX - 1);
  }

  #next64Bits(): bigint {
    const low = this.Next(2 ** 22) + this.Next(2 ** 22) * 2 ** 22;
    return BigInt(low) | (BigInt(this.Next(2 ** 20)) << 44n);
  }
}
