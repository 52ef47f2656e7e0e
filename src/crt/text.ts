// Passes between JavaScript strings and C's text, which ends at a zero.
import { IndexOutOfRangeException } from "../System/IndexOutOfRangeException.js";
import { wrongType } from "../System/internal/runtime/guards.js";
import { NullReferenceException } from "../System/NullReferenceException.js";
import { byteOf, unitOf } from "./internal/code-page.js";
import { outside, Pointer, type Items } from "./pointer.js";

/** Where text can be written: `char` items are numbers, and `wchar_t` items are strings of one unit. */
export type CharBuffer = Items<number> | Items<string> | Pointer<number> | Pointer<string> | null;

/** Text to read: a string, or a buffer up to its first zero. Null throws NullReferenceException. */
export type CString = string | CharBuffer;

export type CharPointer = Pointer<number | string>;

export const nullPointer = (): NullReferenceException => new NullReferenceException("The pointer is null.");

export function startOf(buffer: CharBuffer): CharPointer {
  if (buffer instanceof Pointer) return buffer;
  if (buffer == null) throw nullPointer();
  if (typeof buffer !== "object" || typeof buffer.length !== "number")
    throw wrongType(buffer, "buffer", "a buffer, such as chars(80) gives");
  return new Pointer<number | string>(buffer, 0);
}

const unclosed = ({ length }: Items<unknown>): IndexOutOfRangeException =>
  new IndexOutOfRangeException(`The text has no closing zero inside its buffer of ${length} items.`);

/** How many items come before the zero, up to `limit`. */
export function lengthAt(array: Items<number | string>, index: number, limit: number): number {
  for (let length = 0; length < limit; length++) {
    const item = array[index + length];
    if (item === 0 || item === "\0") return length;
    if (item === undefined) throw unclosed(array);
  }
  return limit;
}

/** `lengthAt` for the usual buffer. A loop that sees only one kind of array is several times as fast. */
export function lengthOfChars(buffer: Int8Array, index: number): number {
  let end = index;
  while (buffer[end]) end++;
  if (buffer[end] !== 0) throw unclosed(buffer);
  return end - index;
}

/**
 * The text as a string.
 * @param limit The most characters to read. With it, the text needs no closing zero.
 * @throws {@link IndexOutOfRangeException} when the buffer ends before the text does.
 */
export function textOf(text: CString, limit = Infinity): string {
  if (typeof text !== "string") {
    const start = startOf(text);
    return textIn(start, lengthAt(start.array, start.index, limit));
  }
  const zero = text.indexOf("\0");
  return text.slice(0, Math.min(zero < 0 ? text.length : zero, limit));
}

/**
 * Exactly `count` characters, zeros included.
 * @throws {@link IndexOutOfRangeException} when there are fewer.
 */
export function textIn(text: CString | CharPointer, count: number): string {
  if (typeof text === "string") {
    if (count > text.length + 1) throw outside(text, count - 1);
    return `${text}\0`.slice(0, count);
  }
  const start = startOf(text as CharBuffer);
  let result = "";
  for (let i = 0; i < count; i++) result += char(start.at(i));
  return result;
}

/** Throws before anything is written, so that an overrun changes nothing. */
export function checkRoom(array: Items<unknown>, index: number, count: number): void {
  if (index < 0 || index + count > array.length)
    throw new IndexOutOfRangeException(
      `Cannot write ${count} characters at index ${index} of a buffer of ${array.length}.`,
    );
}

/** Writes the characters, and no closing zero. */
export function store(start: CharPointer, text: string): void {
  const { array, index } = start;
  checkRoom(array, index, text.length);
  if (typeof array[index] === "string") for (let i = 0; i < text.length; i++) array[index + i] = text.charAt(i);
  else for (let i = 0; i < text.length; i++) array[index + i] = byteOf(text.charCodeAt(i));
}

/** `char buffer[] = text`. */
export function chars(text: string): Int8Array;
/**
 * `char buffer[size] = text`. The rest is zero.
 * @throws {@link IndexOutOfRangeException} when the text is longer.
 */
export function chars(size: number, text?: string): Int8Array;
export function chars(size: number | string, text = ""): Int8Array {
  if (typeof size === "string") return chars(size.length + 1, size);
  const buffer = new Int8Array(size);
  if (text !== "") store(startOf(buffer), text);
  return buffer;
}

/** `wchar_t buffer[] = text`. */
export function wideChars(text: string): string[];
/**
 * `wchar_t buffer[size] = text`. The rest is zero.
 * @throws {@link IndexOutOfRangeException} when the text is longer.
 */
export function wideChars(size: number, text?: string): string[];
export function wideChars(size: number | string, text = ""): string[] {
  if (typeof size === "string") return wideChars(size.length + 1, size);
  const buffer = new Array<string>(size).fill("\0");
  store(startOf(buffer), text);
  return buffer;
}

/** A `char` as a string of one unit. A `wchar_t` is that already. */
export function char(code: number | string): string {
  return typeof code === "string" ? code : String.fromCharCode(unitOf(code));
}

/**
 * `text[index]` as a signed `char`. Just past the end of a string stands its zero.
 * @throws {@link IndexOutOfRangeException} further out.
 */
export function charAt(text: CString, index: number): number {
  if (typeof text !== "string") return startOf(text).at(index) as number;
  if (index >= 0 && index < text.length) return (byteOf(text.charCodeAt(index)) << 24) >> 24;
  if (index !== text.length) throw outside(text, index);
  return 0;
}

/**
 * `text[index]` as a `wchar_t`. Just past the end of a string stands its zero.
 * @throws {@link IndexOutOfRangeException} further out.
 */
export function wideCharAt(text: CString, index: number): string {
  if (typeof text !== "string") return startOf(text).at(index) as string;
  if (!(index >= 0 && index <= text.length)) throw outside(text, index);
  return text[index] ?? "\0";
}

/** `text + offset`: the rest of a string, or a pointer into a buffer. */
export function restOf(text: CString, offset: number): CString {
  if (typeof text !== "string") return startOf(text).plus(offset) as CharBuffer;
  if (!(offset >= 0 && offset <= text.length)) throw outside(text, offset);
  return text.slice(offset);
}
