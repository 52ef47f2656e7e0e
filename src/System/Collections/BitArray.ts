import { ArgumentException } from "../ArgumentException.js";
import { ICollection } from "./ICollection.js";
import { checkArray, itemsOf } from "../internal/arrays/items.js";
import { checkFits } from "../internal/arrays/ranges.js";
import { ICloneable } from "../ICloneable.js";
import { itemsFromJson } from "./internal/base/json.js";
import { checkNonNegative, checkRange, INT32_MAX, INT32_MIN, wrongType } from "../internal/runtime/guards.js";
import { fullName } from "../internal/runtime/symbols.js";
import { BaseCollection, copyItems, isClassic } from "./internal/base/collection.js";
import { END, openReader, version, type Reader } from "./internal/base/enumerator.js";
import * as bits from "./internal/storage/bit-words.js";
import { implement } from "../internal/types/declarations.js";
import type { Sequence } from "../Sequence.js";

/**
 * Flags that take one bit each, and are combined a machine word at a time. `And`, `Or`, `Xor`, `Not` and the shifts
 * change this array and return it.
 *
 * @example
 * ```ts
 * import { Console } from "tscorlib/System";
 * import { BitArray } from "tscorlib/System/Collections";
 *
 * const flags = new BitArray([true, true, false]);
 * flags.Xor(new BitArray(3, true));
 * Console.WriteLine([...flags].join(" ")); // false false true
 * ```
 */
export class BitArray extends BaseCollection<boolean> implements ICloneable {
  static override [fullName] = "System.Collections.BitArray";
  static override readonly [isClassic] = true;

  static {
    implement(this, ICloneable, ICollection);
  }

  #words: Int32Array;
  /** The same memory as `#words`. */
  #wide: BigInt64Array;
  #length = 0;
  #version = 0;

  /** `length` flags, all of one value. */
  constructor(length: number, defaultValue?: boolean);
  /** Eight flags from each byte, lowest bit first. */
  constructor(bytes: Uint8Array);
  /** 32 flags from each integer, lowest bit first. */
  constructor(values: Int32Array | readonly number[]);
  /** The flags of another BitArray, or of any iterable. */
  constructor(values: Sequence<boolean>);
  constructor(source: number | Sequence<number | boolean>, defaultValue = false) {
    super();
    [this.#words, this.#length] =
      source instanceof BitArray ? [source.#words.slice(), source.#length] : initialBits(source);
    this.#wide = new BigInt64Array(this.#words.buffer);
    checkFlag(defaultValue, "defaultValue");
    if (defaultValue) this.SetAll(true);
  }

  /**
   * Reads what `toJSON` writes.
   * @throws {@link ArgumentException} when it is no array.
   */
  static fromJSON(this: void, json: unknown): BitArray {
    return new BitArray(itemsFromJson(json, Boolean));
  }

  /** The number of flags. */
  get Count(): number {
    return this.#length;
  }

  /** The number of flags. Raising it adds flags that are false. */
  get Length(): number {
    return this.#length;
  }

  set Length(value: number) {
    checkNonNegative(value, "value");
    const room = this.#words.length * 32;
    if (value > room || value < room / 2) {
      const words = bits.allocateWords(value);
      words.set(this.#words.subarray(0, words.length));
      this.#words = words;
      this.#wide = new BigInt64Array(words.buffer);
    }
    this.#length = value;
    this.#changed();
  }

  /** False. */
  get IsReadOnly(): boolean {
    return false;
  }

  /**
   * The flag at an index.
   * @throws {@link ArgumentOutOfRangeException} when there is none.
   */
  Get(index: number): boolean {
    checkRange(index, 0, this.#length - 1, "index");
    return ((this.#words[index >>> 5] as number) & (1 << index)) !== 0;
  }

  /**
   * Sets the flag at an index.
   * @throws {@link ArgumentOutOfRangeException} when there is none.
   */
  Set(index: number, value: boolean): void {
    checkRange(index, 0, this.#length - 1, "index");
    checkFlag(value, "value");
    if (value) (this.#words[index >>> 5] as number) |= 1 << index;
    else (this.#words[index >>> 5] as number) &= ~(1 << index);
    this.#version++;
  }

  /** The same as {@link BitArray.Get}. */
  get_Item(index: number): boolean {
    return this.Get(index);
  }

  /** The same as {@link BitArray.Set}. */
  set_Item(index: number, value: boolean): void {
    this.Set(index, value);
  }

  /** Sets every flag. */
  SetAll(value: boolean): void {
    checkFlag(value, "value");
    this.#words.fill(value ? -1 : 0);
    this.#changed();
  }

  /** Keeps the flags that are set in `value` too. The lengths must be equal. */
  And(value: BitArray): this {
    return this.#combine(value, bits.andWords);
  }

  /** Sets the flags that are set in `value`. The lengths must be equal. */
  Or(value: BitArray): this {
    return this.#combine(value, bits.orWords);
  }

  /** Flips the flags that are set in `value`. The lengths must be equal. */
  Xor(value: BitArray): this {
    return this.#combine(value, bits.xorWords);
  }

  /** Flips every flag. */
  Not(): this {
    bits.invertWords(this.#wide);
    return this.#changed();
  }

  /** Moves each flag `count` places towards the higher indexes, and fills with false. */
  LeftShift(count: number): this {
    checkNonNegative(count, "count");
    bits.shiftUp(this.#words, count);
    return this.#changed();
  }

  /** Moves each flag `count` places towards index 0, and fills with false. */
  RightShift(count: number): this {
    checkNonNegative(count, "count");
    bits.shiftDown(this.#words, count);
    return this.#changed();
  }

  /** Whether every flag is set. It holds for an empty array. */
  HasAllSet(): boolean {
    const whole = this.#length >>> 5;
    const rest = ~(-1 << this.#length);
    return this.#words.subarray(0, whole).every((word) => word === -1) && (this.#words[whole] ?? 0) === rest;
  }

  /** Whether any flag is set. */
  HasAnySet(): boolean {
    return this.#words.some((word) => word !== 0);
  }

  /**
   * Copies the flags into `array`, from `index` on: 8 to an item of a Uint8Array, 32 to an item of an Int32Array or of
   * an array that holds numbers, and else one to an item.
   */
  CopyTo(array: boolean[] | number[] | Uint8Array | Int32Array, index: number): void {
    checkArray(array, "array");
    if (Array.isArray(array) && typeof array[0] !== "number") {
      copyItems(this, array as boolean[], index, "index", "no room");
      return;
    }
    checkNonNegative(index, "index");
    const width = array instanceof Uint8Array ? 8 : 32;
    if (width === 32 && !(Array.isArray(array) || array instanceof Int32Array))
      throw wrongType(array, "array", "an array, a Uint8Array or an Int32Array");
    const count = Math.ceil(this.#length / width);
    checkFits(array.length, index, count);
    for (let i = 0; i < count; i++) array[index + i] = (this.#words[(i * width) >>> 5] as number) >> (i * width);
  }

  /** A copy. */
  Clone(): BitArray {
    return new BitArray(this);
  }

  get [version](): number {
    return this.#version;
  }

  [openReader](): Reader<boolean> {
    return (index) => (index < this.#length ? this.Get(index) : END);
  }

  #combine(other: BitArray, operation: typeof bits.andWords): this {
    if (!(other instanceof BitArray)) throw wrongType(other, "value", "a BitArray");
    if (other.#length !== this.#length)
      throw new ArgumentException(`Cannot combine ${this.#length} flags with ${other.#length}: the lengths differ.`);
    // After a change of Length, one of the two may have words to spare.
    const spare = this.#wide.length > other.#wide.length;
    operation(spare ? this.#wide.subarray(0, other.#wide.length) : this.#wide, other.#wide);
    this.#version++;
    return this;
  }

  #changed(): this {
    bits.clearBeyond(this.#words, this.#length);
    this.#version++;
    return this;
  }
}

function checkFlag(value: unknown, name: string): void {
  if (typeof value !== "boolean") throw wrongType(value, name, "a boolean");
}

/** The words and the length for a constructor's argument. */
function initialBits(source: number | Sequence<number | boolean>): [words: Int32Array, length: number] {
  if (typeof source === "number") {
    checkNonNegative(source, "length");
    return [bits.allocateWords(source), source];
  }
  const isTyped = source instanceof Uint8Array || source instanceof Int32Array;
  if (!isTyped && ArrayBuffer.isView(source)) throw wrongType(source, "values", "a Uint8Array or an Int32Array");
  const items = isTyped ? source : itemsOf(source, "values");
  const width = source instanceof Uint8Array ? 8 : typeof items[0] === "number" ? 32 : 1;
  const length = items.length * width;
  if (length > INT32_MAX)
    throw new ArgumentException(`${length} flags are more than the limit, ${INT32_MAX}.`, "values");
  const words = bits.allocateWords(length);
  items.forEach((item: number | boolean, i: number) => {
    if (width === 1) checkFlag(item, "values");
    else checkRange(item, INT32_MIN, INT32_MAX, "values");
    (words[(i * width) >>> 5] as number) |= Number(item) << (i * width);
  });
  return [words, length];
}
