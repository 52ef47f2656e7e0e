// A std::string is a JavaScript string, so a member that changes it returns the new one.
import { strtod, strtof, strtol, strtoll, strtoul, strtoull, type EndOfNumber } from "../crt/conversion.js";
import { ERANGE, errno } from "../crt/errno.js";
import { outside } from "../crt/pointer.js";
import { char, charAt, startOf, store, wideCharAt, type CharBuffer } from "../crt/text.js";
import type { Ref } from "../language/ref.js";
import { describe } from "../System/internal/runtime/describe.js";
import { InvalidOperationException } from "../System/InvalidOperationException.js";
import { invalid_argument, out_of_range } from "./exceptions.js";
import { checkIndex, checkLength } from "./internal/checks.js";
import { itemsOf, reverse_iterator, type iterator, type random_iterator } from "./iterators.js";

const NPOS = 0xffff_ffff;

const found = (index: number): number => (index < 0 ? NPOS : index);

/** A place in a string. It can write only where the string is given as a `Ref`; each write makes a new string. */
export class string_iterator<C extends number | string = number> implements random_iterator<C> {
  constructor(
    private readonly text: string | Ref<string>,
    /** The position in the string, from 0. */
    readonly index: number,
    private readonly read: (text: string, index: number) => C,
  ) {}

  get value(): C {
    return this.read(typeof this.text === "string" ? this.text : this.text.value, this.index);
  }

  set value(value: C) {
    this.overwrite([value]);
  }

  /** Replaces the characters from here on, in one step. */
  overwrite(characters: readonly C[]): void {
    const [text, index] = [this.variable(), this.index];
    const end = index + characters.length;
    if (index < 0 || end > text.value.length) throw outside(text.value, index < 0 ? index : end - 1);
    text.value = text.value.slice(0, index) + characters.map(char).join("") + text.value.slice(end);
  }

  /** Puts text in the place of the characters up to `last`, and returns the place of its start. */
  insert(other: string, last: string_iterator<C> = this): this {
    const variable = this.variable();
    variable.value = string.replace(variable.value, this.index, last.index - this.index, other);
    return this;
  }

  /** Removes one character, or those up to `last`. Returns the place of the one that followed. */
  erase(last = this.next()): this {
    return this.insert("", last);
  }

  /** The following position, as `it + 1`. */
  next(): string_iterator<C> {
    return this.plus(1);
  }

  /** The preceding position, as `it - 1`. */
  previous(): string_iterator<C> {
    return this.plus(-1);
  }

  /** The position `count` items further on, as `it + count`. */
  plus(count: number): string_iterator<C> {
    return new string_iterator(this.text, this.index + count, this.read);
  }

  /** How many items this position is past the other, as `it - other`. */
  minus(other: string_iterator<C>): number {
    return this.index - other.index;
  }

  /** Whether both are the same position, as `it == other`. */
  equals(other: string_iterator<C>): boolean {
    return this.index === other.index;
  }

  private variable(): Ref<string> {
    if (typeof this.text !== "string") return this.text;
    throw new InvalidOperationException("Cannot write to a string that is not in a Ref.");
  }
}

function scanFor(text: string, set: string, isInside: boolean, start: number, step: 1 | -1): number {
  for (let i = start; i >= 0 && i < text.length; i += step) if (set.includes(text.charAt(i)) === isInside) return i;
  return NPOS;
}

/**
 * The members of `std::string`, each with the string first. `C` is the type of a character. A search that finds nothing
 * gives `npos`, and a position past the end throws {@link out_of_range}.
 */
export class basic_string<C extends number | string> {
  /** No position, and the count that means "to the end". */
  readonly npos: number = NPOS;

  constructor(private readonly read: (text: string, index: number) => C) {}

  /** The characters of a range. */
  from(first: iterator<C>, last: iterator<C>): string {
    return itemsOf(first, last).map(char).join("");
  }

  /** All the characters, to loop over. */
  characters(text: string): C[] {
    return Array.from({ length: text.length }, (_, i) => this.read(text, i));
  }

  /** The character at a position. */
  at(text: string, position: number): C {
    checkIndex(position, text.length);
    return this.read(text, position);
  }

  /** The last character. */
  back(text: string): C {
    return this.at(text, text.length - 1);
  }

  /** `text[position] = character`. */
  set(text: string, position: number, character: C): string {
    checkIndex(position, text.length);
    return text.slice(0, position) + char(character) + text.slice(position + 1);
  }

  /** At most `count` characters. */
  substr(text: string, position = 0, count = NPOS): string {
    checkIndex(position, text.length + 1);
    return text.slice(position, position + count);
  }

  /** -1, 0 or 1, by UTF-16 units. */
  compare(text: string, other: string): number {
    return text < other ? -1 : Number(text > other);
  }

  /** The first match that starts at `position` or later. */
  find(text: string, sought: string, position = 0): number {
    return position > text.length ? NPOS : found(text.indexOf(sought, position));
  }

  /** The last match that starts at `position` or earlier. */
  rfind(text: string, sought: string, position = NPOS): number {
    return found(text.lastIndexOf(sought, position));
  }

  /** The first character that is in the set. */
  find_first_of(text: string, set: string, position = 0): number {
    return scanFor(text, set, true, position, 1);
  }

  /** The first character that is not in the set. */
  find_first_not_of(text: string, set: string, position = 0): number {
    return scanFor(text, set, false, position, 1);
  }

  /** The last character that is in the set. */
  find_last_of(text: string, set: string, position = NPOS): number {
    return scanFor(text, set, true, Math.min(position, text.length - 1), -1);
  }

  /** The last character that is not in the set. */
  find_last_not_of(text: string, set: string, position = NPOS): number {
    return scanFor(text, set, false, Math.min(position, text.length - 1), -1);
  }

  /** The string with other text at a position. */
  insert(text: string, position: number, other: string): string {
    return this.replace(text, position, 0, other);
  }

  /** The string without `count` characters. */
  erase(text: string, position = 0, count = NPOS): string {
    return this.replace(text, position, count, "");
  }

  /** The string with other text in the place of `count` characters. */
  replace(text: string, position: number, count: number, other: string): string {
    checkIndex(position, text.length + 1);
    return text.slice(0, position) + other + text.slice(position + count);
  }

  /** The string cut or padded to a length. */
  resize(text: string, length: number, fill = "\0"): string {
    checkLength(length);
    return text.slice(0, length).padEnd(length, fill);
  }

  /** Writes at most `count` characters to a buffer, and no zero. Returns how many. */
  copy(text: string, buffer: CharBuffer, count: number, position = 0): number {
    const part = this.substr(text, position, count);
    store(startOf(buffer), part);
    return part.length;
  }

  /** The place of the first character. */
  begin(text: string | Ref<string>): string_iterator<C> {
    return new string_iterator(text, 0, this.read);
  }

  /** The place after the last character. */
  end(text: string | Ref<string>): string_iterator<C> {
    return new string_iterator(text, (typeof text === "string" ? text : text.value).length, this.read);
  }

  /** The place of the last character, to walk backwards from. */
  rbegin(text: string | Ref<string>): reverse_iterator<C, string_iterator<C>> {
    return new reverse_iterator(this.end(text));
  }

  /** The place before the first character. */
  rend(text: string | Ref<string>): reverse_iterator<C, string_iterator<C>> {
    return new reverse_iterator(this.begin(text));
  }
}

/**
 * The members of `std::string`, whose characters are numbers.
 *
 * @example
 * ```ts
 * import { string } from "tscorlib/std";
 *
 * let entry = "wheel:4";
 * entry = string.erase(entry, 0, string.find(entry, ":") + 1);
 * console.log(entry, string.find(entry, ":") === string.npos); // 4 true
 * ```
 */
export const string: basic_string<number> = new basic_string(charAt);

/** The members of `std::wstring`, whose characters are strings of one unit. */
export const wstring: basic_string<string> = new basic_string(wideCharAt);

/**
 * Reads a number from the start of a string. `used` gets the count of its characters.
 * @throws {@link invalid_argument} when there is none.
 * @throws {@link out_of_range} when it does not fit.
 */
export type NumberParser<T> = (text: string, used?: Ref<number> | null, radix?: number) => T;

function parser<T>(read: (text: string, end: EndOfNumber, radix: number) => T): NumberParser<T> {
  return (text, used, radix = 10) => {
    const rest = { value: text };
    errno.value = 0;
    const value = read(text, rest, radix);
    if (rest.value === text) throw new invalid_argument(`${describe(text)} does not start with a number.`);
    if (errno.value === ERANGE) throw new out_of_range(`${describe(text)} is out of range.`);
    if (used) used.value = text.length - rest.value.length;
    return value;
  };
}

/** Reads an int. */
export const stoi: NumberParser<number> = parser(strtol);
/** Reads a long, which is an int. */
export const stol: NumberParser<number> = stoi;
/** Reads an unsigned long. */
export const stoul: NumberParser<number> = parser(strtoul);
/** Reads a 64-bit integer. */
export const stoll: NumberParser<bigint> = parser(strtoll);
/** Reads an unsigned 64-bit integer. */
export const stoull: NumberParser<bigint> = parser(strtoull);
/** Reads a float. */
export const stof: NumberParser<number> = parser(strtof);
/** Reads a double. */
export const stod: NumberParser<number> = parser(strtod);
