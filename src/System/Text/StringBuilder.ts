import { ArgumentException } from "../ArgumentException.js";
import { ArgumentOutOfRangeException } from "../ArgumentOutOfRangeException.js";
import { formatOverloads, MAX_STRING_LENGTH } from "../internal/composite-format/format.js";
import { textOf } from "../internal/composite-format/text-of.js";
import type { IFormatProvider } from "../IFormatProvider.js";
import { IndexOutOfRangeException } from "../IndexOutOfRangeException.js";
import { stateForTests } from "../internal/runtime/comparable.js";
import { Object as SystemObject } from "../Object.js";
import { OutOfMemoryException } from "../OutOfMemoryException.js";
import { unwrap, type Boxed } from "../internal/runtime/boxed.js";
import { describe } from "../internal/runtime/describe.js";
import {
  checkChar,
  checkNonNegative,
  checkNotNull,
  checkRange,
  checkString,
  INT32_MAX,
} from "../internal/runtime/guards.js";
import { profile } from "../internal/runtime/profile.js";
import { fullName, inspect, takesNoFormat } from "../internal/runtime/symbols.js";
import { isCharArray } from "../internal/strings/chars.js";
import { textIn } from "./internal/codecs/buffers.js";
import { MAX_INT32_DIGITS, TextBuffer } from "./internal/string-builder/text-buffer.js";
import { isSequence, iterableOf } from "../internal/arrays/items.js";
import type { Sequence } from "../Sequence.js";

const DEFAULT_CAPACITY = 16;
/** .NET doubles the capacity, but by no more than this at a time. */
const LARGEST_GROWTH = 8000;

const showText = /* @__PURE__ */ stateForTests("text", (builder: StringBuilder) => builder.ToString());

/**
 * A string that can be changed in place. Appending takes constant time for each character. It holds up to 536,870,888
 * of them, the most that a JavaScript string can.
 *
 * @example
 * ```ts
 * import { Console } from "tscorlib/System";
 * import { StringBuilder } from "tscorlib/System/Text";
 *
 * const greeting = new StringBuilder("Hello, ");
 * greeting.Append("visitor ").Append(7).Replace("Hello", "Welcome");
 * Console.WriteLine(greeting); // Welcome, visitor 7
 * ```
 */
export class StringBuilder extends SystemObject {
  static override [fullName] = "System.Text.StringBuilder";

  readonly #text = new TextBuffer();
  readonly #maxCapacity: number = INT32_MAX;
  #capacity: number;

  /** Starts with a text, or empty. */
  constructor(value?: string | null, capacity?: number);
  /** Starts empty, and refuses to grow past `maxCapacity`. */
  constructor(capacity: number, maxCapacity?: number);
  /** Starts with a part of a text. */
  constructor(value: string | null, startIndex: number, length: number, capacity: number);
  constructor(first?: string | number | null, second?: number, length?: number, fourth?: number) {
    super();
    showText(this);
    if (typeof first === "number") {
      this.#maxCapacity = second ?? INT32_MAX;
      checkRange(first, -Infinity, this.#maxCapacity, "capacity");
      checkRange(this.#maxCapacity, 1, INT32_MAX, "maxCapacity");
      checkNonNegative(first, "capacity");
      this.#capacity = first || Math.min(DEFAULT_CAPACITY, this.#maxCapacity);
      return;
    }
    const value = first ?? "";
    const capacity = (length === undefined ? second : fourth) ?? 0;
    checkString(value, "value");
    checkNonNegative(capacity, "capacity");
    if (length !== undefined) checkNonNegative(length, "length");
    this.#text.append(length === undefined ? value : part(value, second, length, "length", "length"));
    this.#capacity = Math.max(capacity || DEFAULT_CAPACITY, this.#text.length);
  }

  /**
   * Reads what `toJSON` writes: the text.
   * @throws {@link ArgumentException} when it is no string.
   */
  static fromJSON(this: void, json: unknown): StringBuilder {
    checkString(json, "json");
    return new StringBuilder(json);
  }

  /** The number of UTF-16 units. Setting it cuts the text, or pads it with `\0`. */
  get Length(): number {
    return this.#text.length;
  }

  set Length(value: number) {
    checkRange(value, 0, this.#maxCapacity, "value");
    const surplus = this.#text.length - value;
    if (value === 0) this.#text.clear();
    else if (surplus > 0) this.#text.splice(value, surplus, "");
    else this.#append(this.#repeated("\0", -surplus));
  }

  /** A size that is never below `Length`. It has no effect on memory or speed. */
  get Capacity(): number {
    while (this.#capacity < this.#text.length) {
      this.#capacity = Math.min(this.#capacity + Math.min(this.#capacity || 1, LARGEST_GROWTH), this.#maxCapacity);
    }
    return this.#capacity;
  }

  set Capacity(value: number) {
    checkRange(value, this.#text.length, this.#maxCapacity, "value");
    this.#capacity = value;
  }

  /** The length past which appending throws {@link ArgumentOutOfRangeException}. */
  get MaxCapacity(): number {
    return this.#maxCapacity;
  }

  /** Raises `Capacity` to at least `capacity`, and returns it. */
  EnsureCapacity(capacity: number): number {
    checkNonNegative(capacity, "capacity");
    if (capacity > this.Capacity) this.Capacity = capacity;
    return this.#capacity;
  }

  /**
   * The character at `index`.
   * @throws {@link IndexOutOfRangeException} when there is none.
   */
  get_Chars(index: number): string {
    if (index >>> 0 !== index || index >= this.#text.length) {
      throw new IndexOutOfRangeException(
        `There is no character at ${describe(index)}: the length is ${this.#text.length}.`,
      );
    }
    return String.fromCharCode(this.#text.unitAt(index));
  }

  /**
   * Replaces the character at `index`.
   * @throws {@link ArgumentOutOfRangeException} when there is none.
   */
  set_Chars(index: number, value: string): void {
    checkRange(index, 0, this.#text.length - 1, "index");
    checkChar(value, "value");
    this.#text.setUnitAt(index, value.charCodeAt(0));
  }

  /** Appends the text of any value, by the current culture. Null appends nothing, and an array of chars appends them. */
  Append(value: unknown): this;
  /** Appends a character `repeatCount` times. */
  Append(value: string | Boxed<"Char">, repeatCount: number): this;
  /** Appends a part of a string, an array of chars or a StringBuilder. */
  Append(value: string | readonly string[] | StringBuilder | null, startIndex: number, count: number): this;
  Append(value: unknown, second?: number, count?: number): this {
    if (second !== undefined)
      return this.#append(count === undefined ? this.#repeatedChar(value, second) : appendedPart(value, second, count));
    if (typeof value === "string") return this.#append(value);
    // Digits are the same in every culture.
    if (typeof value === "number" && value > 0 && (value | 0) === value && this.#hasRoom(MAX_INT32_DIGITS)) {
      this.#text.appendDigits(value);
      return this;
    }
    return this.#append(charsOrText(value));
  }

  /** Appends a text, if there is one, and `Environment.NewLine`. */
  AppendLine(value: string | null = null): this {
    return this.Append(value).#append(profile.newLine);
  }

  /**
   * Appends what `String.Format` would return.
   * @throws {@link FormatException} when the format is malformed. Nothing is appended then.
   */
  AppendFormat(format: string, ...args: unknown[]): this;
  /** Appends what `String.Format` would return, by the provider's culture. */
  AppendFormat(provider: IFormatProvider | null, format: string, ...args: unknown[]): this;
  AppendFormat(first: unknown, ...rest: unknown[]): this {
    return this.#append(formatOverloads(first, rest));
  }

  /** Appends the items of a sequence, with the separator between them. */
  AppendJoin(separator: string | Boxed<"Char"> | null, values: Sequence<unknown>): this;
  /** Appends the values, with the separator between them. */
  AppendJoin(separator: string | Boxed<"Char"> | null, ...values: unknown[]): this;
  AppendJoin(separator: unknown, ...values: unknown[]): this {
    const [only] = values;
    if (values.length === 1) checkNotNull(only, "values");
    const isAlone = values.length === 1 && typeof only === "object";
    const between = textOf(separator);
    let count = 0;
    for (const value of isAlone && isSequence(only) ? iterableOf(only, "values") : values)
      this.#append((count++ > 0 ? between : "") + textOf(value));
    return this;
  }

  /** Inserts the text of any value, as `Append` would spell it. */
  Insert(index: number, value: unknown): this;
  /** Inserts a string `count` times. */
  Insert(index: number, value: string | null, count: number): this;
  /** Inserts a part of an array of chars. */
  Insert(index: number, value: readonly string[] | null, startIndex: number, charCount: number): this;
  Insert(index: number, value: unknown, third?: number, charCount?: number): this {
    const copies = charCount === undefined ? (third ?? 1) : 1;
    checkNonNegative(copies, "count");
    checkRange(index, 0, this.#text.length, "index");
    const text = charCount === undefined ? charsOrText(value) : insertedPart(value, third, charCount);
    if (!this.#hasRoom(text.length * copies))
      throw new OutOfMemoryException(this.#describeOverflow(text.length * copies));
    this.#text.splice(index, 0, text.repeat(copies));
    return this;
  }

  /** Removes `length` characters. */
  Remove(startIndex: number, length: number): this {
    checkNonNegative(length, "length");
    checkNonNegative(startIndex, "startIndex");
    checkRange(length, 0, this.#text.length - startIndex, "length");
    this.#text.splice(startIndex, length, "");
    return this;
  }

  /** Replaces each occurrence, found ordinally. A null `newValue` removes them. */
  Replace(oldValue: string | Boxed<"Char">, newValue: string | Boxed<"Char"> | null): this;
  /** Replaces each occurrence that lies wholly within a range. */
  Replace(
    oldValue: string | Boxed<"Char">,
    newValue: string | Boxed<"Char"> | null,
    startIndex: number,
    count: number,
  ): this;
  Replace(oldValue: unknown, newValue: unknown, startIndex = 0, count = this.#text.length): this {
    const [sought, replacement] = [unwrap(oldValue), unwrap(newValue) ?? ""];
    checkString(sought, "oldValue");
    ArgumentException.ThrowIfNullOrEmpty(sought, "oldValue");
    checkString(replacement, "newValue");
    checkRange(startIndex, 0, this.#text.length, "startIndex");
    checkRange(count, 0, this.#text.length - startIndex, "count");
    const pieces = this.#text.slice(startIndex, startIndex + count).split(sought);
    if (pieces.length === 1) return this;
    this.#checkRoom((pieces.length - 1) * (replacement.length - sought.length));
    this.#text.splice(startIndex, count, pieces.join(replacement));
    return this;
  }

  /** Removes all the text. */
  Clear(): this {
    this.#text.clear();
    return this;
  }

  /** Copies characters into an array of chars, which must have room for them. */
  CopyTo(sourceIndex: number, destination: string[], destinationIndex: number, count: number): void {
    checkNotNull(destination, "destination");
    checkNonNegative(destinationIndex, "destinationIndex");
    if (destinationIndex + count > destination.length) {
      throw new ArgumentException(
        `Cannot copy ${count} characters to index ${destinationIndex} of an array of ${destination.length}.`,
      );
    }
    checkNonNegative(count, "count");
    checkRange(sourceIndex, 0, this.#text.length, "sourceIndex");
    if (sourceIndex + count > this.#text.length) {
      throw new ArgumentException(
        `Cannot copy ${count} characters from index ${sourceIndex} of a text of ${this.#text.length}.`,
      );
    }
    for (let i = 0; i < count; i++) destination[destinationIndex + i] = this.get_Chars(sourceIndex + i);
  }

  /** Whether `sb` is a StringBuilder with the same text. As a key in a collection, a builder still equals only itself. */
  override Equals(sb: unknown): boolean {
    return sb instanceof StringBuilder && sb.Length === this.Length && sb.ToString() === this.ToString();
  }

  /** The text. */
  override ToString(): string;
  /** A part of the text. */
  override ToString(startIndex: number, length: number): string;
  override ToString(startIndex?: number, length?: number): string {
    if (startIndex === undefined) return this.#text.toString();
    checkRange(startIndex, 0, this.#text.length, "startIndex");
    checkRange(length, 0, this.#text.length - startIndex, "length");
    return this.#text.slice(startIndex, startIndex + length);
  }

  /** The text. */
  toJSON(): string {
    // Vitest prints a difference from a deep copy, which has no private fields.
    return #text in this ? this.ToString() : Reflect.get(this, "text");
  }

  get [takesNoFormat](): true {
    return true;
  }

  [inspect](): string {
    return `StringBuilder ${JSON.stringify(this.ToString())}`;
  }

  #append(text: string): this {
    this.#checkRoom(text.length);
    this.#text.append(text);
    return this;
  }

  #repeatedChar(value: unknown, repeatCount: number): string {
    const char = unwrap(value);
    checkChar(char, "value");
    checkNonNegative(repeatCount, "repeatCount");
    return this.#repeated(char, repeatCount);
  }

  #repeated(char: string, count: number): string {
    this.#checkRoom(count);
    return char.repeat(count);
  }

  #hasRoom(count: number): boolean {
    const length = this.#text.length + count;
    return length <= this.#maxCapacity && length <= MAX_STRING_LENGTH;
  }

  #checkRoom(count: number): void {
    if (this.#hasRoom(count)) return;
    const message = this.#describeOverflow(count);
    throw this.#text.length + count > this.#maxCapacity
      ? new ArgumentOutOfRangeException("value", message)
      : new OutOfMemoryException(message);
  }

  #describeOverflow(count: number): string {
    const limit = Math.min(this.#maxCapacity, MAX_STRING_LENGTH);
    return `Cannot add ${count} characters to ${this.#text.length}: this StringBuilder holds at most ${limit}.`;
  }
}

function charsOrText(value: unknown): string {
  return isCharArray(value) ? textIn(value, 0, value.length, "value") : textOf(value);
}

type Chars = string | readonly unknown[];

/** What a part is taken from. Null passes only for an empty part. */
function sourceOfPart(value: unknown, startIndex: number | undefined, count: number): Chars {
  if (startIndex !== 0 || count !== 0) checkNotNull(value, "value");
  // An array is not joined whole: it is often a large buffer, of which only the part holds characters.
  return Array.isArray(value) ? value : textOf(value);
}

/** A checked substring. When it overruns the source, the exception names the parameter `blamed`. */
function part(source: Chars, startIndex: number | undefined, count: number, countName: string, blamed: string): string {
  checkNonNegative(startIndex, "startIndex");
  checkNonNegative(count, countName);
  if (startIndex + count > source.length) {
    const message = `Cannot take ${count} characters from index ${startIndex}: there are ${source.length}.`;
    throw new ArgumentOutOfRangeException(blamed, message);
  }
  if (typeof source === "string") return source.slice(startIndex, startIndex + count);
  return textIn(source, startIndex, count, "value");
}

function appendedPart(value: unknown, startIndex: number, count: number): string {
  const countName = Array.isArray(value) ? "charCount" : "count";
  checkNonNegative(startIndex, "startIndex");
  checkNonNegative(count, countName);
  const source = sourceOfPart(value, startIndex, count);
  if (Array.isArray(value)) return part(source, startIndex, count, countName, countName);
  return count === 0 ? "" : part(source, startIndex, count, countName, "startIndex");
}

function insertedPart(value: unknown, startIndex: number | undefined, charCount: number): string {
  return part(sourceOfPart(value, startIndex, charCount), startIndex, charCount, "charCount", "startIndex");
}
