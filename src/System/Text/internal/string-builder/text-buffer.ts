import { isNode } from "../../../internal/runtime/platform.js";

/** Below this length, joining strings is cheaper than allocating an array. From it on, a string is not worth copying. */
const SHORT_TEXT = 256;
export const MAX_INT32_DIGITS = 10;
const DECODE_CHUNK = 4096;
const NO_UNITS = new Uint16Array(0);

/**
 * Editable text: a string, followed by an array of UTF-16 units. Appends fill the array, and an edit first moves the
 * string into it. Callers check their own arguments.
 */
export class TextBuffer {
  #head = "";
  #units = NO_UNITS;
  #used = 0;

  get length(): number {
    return this.#head.length + this.#used;
  }

  append(text: string): void {
    const count = text.length;
    const start = this.#used;
    if (count >= SHORT_TEXT || start + count > this.#units.length) {
      this.#appendSlowly(text);
      return;
    }
    const units = this.#units;
    for (let i = 0; i < count; i++) units[start + i] = text.charCodeAt(i);
    this.#used = start + count;
  }

  /** Appends an Int32 that is not negative, without making a string of it. */
  appendDigits(value: number): void {
    const units = this.#units;
    if (this.#used + MAX_INT32_DIGITS > units.length) {
      this.append(String(value));
      return;
    }
    let position = (this.#used += digitCount(value));
    let rest = value | 0;
    do {
      const tens = (rest / 10) | 0;
      units[--position] = 0x30 + rest - tens * 10;
      rest = tens;
    } while (rest > 0);
  }

  unitAt(index: number): number {
    this.#open(index);
    return this.#units[index - this.#head.length] as number;
  }

  setUnitAt(index: number, unit: number): void {
    this.#open(index);
    this.#units[index - this.#head.length] = unit;
  }

  /** Puts `text` in place of `count` units. */
  splice(index: number, count: number, text: string): void {
    this.#open(index);
    const start = index - this.#head.length;
    const used = this.#used - count + text.length;
    this.#reserve(used);
    this.#units.copyWithin(start + text.length, start + count, this.#used);
    this.#write(text, start);
    this.#used = used;
  }

  clear(): void {
    this.#head = "";
    this.#used = 0;
  }

  slice(start: number, end: number): string {
    if (end - start === this.length) return this.toString();
    this.#open(start);
    return decode(this.#units.subarray(start - this.#head.length, end - this.#head.length));
  }

  /** The text stays behind as the string, so asking again costs nothing. */
  toString(): string {
    if (this.#used > 0) this.#head += decode(this.#units.subarray(0, this.#used));
    this.#used = 0;
    return this.#head;
  }

  #appendSlowly(text: string): void {
    if (this.#used === 0 && (this.#head.length < SHORT_TEXT || text.length >= SHORT_TEXT)) {
      this.#head += text;
      return;
    }
    this.#reserve(this.#used + text.length);
    this.#write(text, this.#used);
    this.#used += text.length;
  }

  /** Makes sure that the array holds everything from `index` on. */
  #open(index: number): void {
    const head = this.#head;
    if (index >= head.length) return;
    this.#reserve(head.length + this.#used);
    this.#units.copyWithin(head.length, 0, this.#used);
    this.#write(head, 0);
    this.#used += head.length;
    this.#head = "";
  }

  #reserve(size: number): void {
    if (size <= this.#units.length) return;
    const larger = new Uint16Array(Math.max(size * 2, SHORT_TEXT));
    larger.set(this.#units.subarray(0, this.#used));
    this.#units = larger;
  }

  #write(text: string, start: number): void {
    const units = this.#units;
    for (let i = 0; i < text.length; i++) units[start + i] = text.charCodeAt(i);
  }
}

function digitCount(value: number): number {
  if (value < 1e5) return value < 10 ? 1 : value < 100 ? 2 : value < 1e3 ? 3 : value < 1e4 ? 4 : 5;
  return value < 1e6 ? 6 : value < 1e7 ? 7 : value < 1e8 ? 8 : value < 1e9 ? 9 : 10;
}

/** TextDecoder will not do, since it replaces lone surrogates. */
function decode(units: Uint16Array): string {
  if (isNode) return Buffer.from(units.buffer, units.byteOffset, units.byteLength).toString("utf16le");
  let text = "";
  for (let i = 0; i < units.length; i += DECODE_CHUNK)
    text += String.fromCharCode(...units.subarray(i, i + DECODE_CHUNK));
  return text;
}
