// <string.h>. Each function takes `char` and `wchar_t` text alike. A write past the end of a buffer throws
// IndexOutOfRangeException, and changes nothing.
import type { Ref } from "../language/ref.js";
import { ArgumentException } from "../System/ArgumentException.js";
import { byteOf } from "./internal/code-page.js";
import type { Items, Pointer } from "./pointer.js";
import {
  char,
  chars,
  checkRoom,
  lengthAt,
  lengthOfChars,
  restOf,
  startOf,
  store,
  textOf,
  wideChars,
  type CharBuffer,
  type CString,
} from "./text.js";

/** A buffer of `T`, from its start or from a pointer on. */
export type BufferOf<T> = Items<T> | Pointer<T> | null;

/** The count that asks an `_s` function to copy as much as fits. */
export const _TRUNCATE = 0xffff_ffff;
const STRUNCATE = 80;

/** How many characters come before the zero. */
export function strlen(text: CString): number {
  return text instanceof Int8Array ? lengthOfChars(text, 0) : strnlen(text, Infinity);
}

/** `strlen`, but at most `limit`. */
export function strnlen(text: CString, limit: number): number {
  if (typeof text === "string") return textOf(text, limit).length;
  const { array, index } = startOf(text);
  return lengthAt(array, index, limit);
}

function copyChars(target: Int8Array, at: number, source: Int8Array, start: number): void {
  const count = lengthOfChars(source, start) + 1;
  checkRoom(target, at, count);
  for (let i = 0; i < count; i++) target[at + i] = source[start + i] as number;
}

function copyString(target: Int8Array, at: number, source: string): void {
  let length = 0;
  while (length < source.length && source.charCodeAt(length) !== 0) length++;
  checkRoom(target, at, length + 1);
  for (let i = 0; i < length; i++) target[at + i] = byteOf(source.charCodeAt(i));
  target[at + length] = 0;
}

function copyText(target: CharBuffer, offset: number, source: CString): void {
  if (!(target instanceof Int8Array)) {
    const { array, index } = startOf(target);
    if (array instanceof Int8Array) copyText(array, index + offset, source);
    else store(startOf(target).plus(offset), `${textOf(source)}\0`);
  } else if (source instanceof Int8Array) copyChars(target, offset, source, 0);
  else if (typeof source === "string") copyString(target, offset, source);
  else {
    const { array, index } = startOf(source);
    if (array instanceof Int8Array) copyChars(target, offset, array, index);
    else copyString(target, offset, textOf(source));
  }
}

/** Copies text, and returns `target`. */
export function strcpy<B extends CharBuffer>(target: B, source: CString): B {
  copyText(target, 0, source);
  return target;
}

/** Writes exactly `count` characters: the text, and then zeros if there is room. Returns `target`. */
export function strncpy<B extends CharBuffer>(target: B, source: CString, count: number): B {
  const start = startOf(target);
  checkRoom(start.array, start.index, count);
  store(start, textOf(source, count).padEnd(count, "\0"));
  return target;
}

/** Appends text, and returns `target`. */
export function strcat<B extends CharBuffer>(target: B, source: CString): B {
  copyText(target, strlen(target), source);
  return target;
}

/** Appends at most `count` characters and a zero, and returns `target`. */
export function strncat<B extends CharBuffer>(target: B, source: CString, count: number): B {
  return strcat(target, textOf(source, count));
}

/** A new `char` buffer that holds the text. */
export function _strdup(text: CString): Int8Array {
  return chars(textOf(text));
}

/** A new `wchar_t` buffer that holds the text. */
export function _wcsdup(text: CString): string[] {
  return wideChars(textOf(text));
}

/** Stores text in a buffer that is said to hold `size` items. Where Microsoft's handler ends the program, this throws. */
export function storeSecurely(target: CharBuffer, size: number, text: string): void {
  if (text.length >= size)
    throw new ArgumentException(`A buffer of ${size} is too small for ${text.length} characters and a zero.`, "size");
  store(startOf(target), `${text}\0`);
}

/**
 * `strcpy` into a buffer of `size` items. Returns 0.
 * @throws {@link ArgumentException} when the text does not fit.
 */
export function strcpy_s(target: CharBuffer, size: number, source: CString): number {
  storeSecurely(target, size, textOf(source));
  return 0;
}

/**
 * `strcat` into a buffer of `size` items. Returns 0.
 * @throws {@link ArgumentException} when the text does not fit.
 */
export function strcat_s(target: CharBuffer, size: number, source: CString): number {
  return strcpy_s(target, size, textOf(target) + textOf(source));
}

/**
 * Copies at most `count` characters and a zero. Returns 0, or 80 when `_TRUNCATE` cut the text.
 * @throws {@link ArgumentException} when the text does not fit, and `count` is not `_TRUNCATE`.
 */
export function strncpy_s(target: CharBuffer, size: number, source: CString, count: number): number {
  const text = textOf(source, count);
  const isCut = count === _TRUNCATE && text.length >= size;
  storeSecurely(target, size, isCut ? text.slice(0, size - 1) : text);
  return isCut ? STRUNCATE : 0;
}

/** `strncpy_s`, after the text that the buffer holds. */
export function strncat_s(target: CharBuffer, size: number, source: CString, count: number): number {
  const used = strlen(target);
  return strncpy_s(startOf(target).plus(used) as CharBuffer, size - used, source, count);
}

/** Orders by unsigned bytes, and characters that the code page lacks by their units. */
function compareTexts(a: string, b: string): number {
  if (a === b) return 0;
  let i = 0;
  while (a[i] === b[i]) i++;
  const [left, right] = [a.charCodeAt(i) || 0, b.charCodeAt(i) || 0];
  return Math.sign(byteOf(left) - byteOf(right) || left - right);
}

/** Compares texts, and returns -1, 0 or 1. */
export function strcmp(a: CString, b: CString): number {
  if (a instanceof Int8Array && b instanceof Int8Array) {
    let i = 0;
    while (i < a.length && a[i] === b[i] && a[i] !== 0) i++;
    if (i < a.length && i < b.length) return Math.sign(((a[i] as number) & 0xff) - ((b[i] as number) & 0xff));
  }
  return compareTexts(textOf(a), textOf(b));
}

/** `strcmp` of at most `count` characters. */
export function strncmp(a: CString, b: CString, count: number): number {
  return compareTexts(textOf(a, count), textOf(b, count));
}

/** `strcmp` by UTF-16 units. */
export function wcscmp(a: CString, b: CString): number {
  return wcsncmp(a, b, Infinity);
}

/** `strncmp` by UTF-16 units. */
export function wcsncmp(a: CString, b: CString, count: number): number {
  const [left, right] = [textOf(a, count), textOf(b, count)];
  return left < right ? -1 : Number(left > right);
}

const lower = (text: string): string => text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
const upper = (text: string): string => text.replace(/[a-z]+/g, (letters) => letters.toUpperCase());

/** `strcmp` that ignores the case of ASCII letters. */
export function _stricmp(a: CString, b: CString): number {
  return _strnicmp(a, b, Infinity);
}

/** `strncmp` that ignores the case of ASCII letters. */
export function _strnicmp(a: CString, b: CString, count: number): number {
  return compareTexts(lower(textOf(a, count)), lower(textOf(b, count)));
}

/** Makes the ASCII letters small, in place, and returns the buffer. */
export function _strlwr<B extends CharBuffer>(text: B): B {
  return strcpy(text, lower(textOf(text)));
}

/** Makes the ASCII letters capital, in place, and returns the buffer. */
export function _strupr<B extends CharBuffer>(text: B): B {
  return strcpy(text, upper(textOf(text)));
}

/** Reverses the text in place, and returns the buffer. */
export function _strrev<B extends CharBuffer>(text: B): B {
  return strcpy(text, textOf(text).split("").reverse().join(""));
}

/** A search whose result points into the text, or is null. Of a string, the result is the rest of it. */
export interface Search<Sought> {
  (text: string, sought: Sought): string | null;
  <T extends number | string>(text: BufferOf<T>, sought: Sought): Pointer<T> | null;
  (text: CString, sought: Sought): CString;
}

function search<Sought>(indexIn: (text: string, sought: Sought) => number): Search<Sought> {
  return ((text: CString, sought: Sought) => {
    const index = indexIn(textOf(text), sought);
    return index < 0 ? null : restOf(text, index);
  }) as Search<Sought>;
}

function span(text: string, set: string, isInside: boolean): number {
  let length = 0;
  while (length < text.length && set.includes(text.charAt(length)) === isInside) length++;
  return length;
}

/** Finds the first such character. The closing zero counts. */
export const strchr = search((text, code: number | string) => `${text}\0`.indexOf(char(code)));

/** Finds the last such character. The closing zero counts. */
export const strrchr = search((text, code: number | string) => `${text}\0`.lastIndexOf(char(code)));

/** Finds the first place of other text. */
export const strstr = search((text, part: CString) => text.indexOf(textOf(part)));

/** Finds the first character that is in a set. */
export const strpbrk = search((text, set: CString) => {
  const index = span(text, textOf(set), false);
  return index < text.length ? index : -1;
});

/** Finds a byte among the first `count` of a buffer. */
export function memchr(buffer: BufferOf<number>, byte: number, count: number): Pointer<number> | null {
  const start = startOf(buffer) as Pointer<number>;
  for (let i = 0; i < count; i++) if (((start.at(i) ^ byte) & 0xff) === 0) return start.plus(i);
  return null;
}

/** How many of the first characters are in the set. */
export function strspn(text: CString, set: CString): number {
  return span(textOf(text), textOf(set), true);
}

/** How many of the first characters are not in the set. */
export function strcspn(text: CString, set: CString): number {
  return span(textOf(text), textOf(set), false);
}

const lastTokenized: Ref<Pointer<never> | null> = { value: null };

/** Cuts the next token out of a buffer, by writing a zero after it. Given null, it goes on in the last buffer. */
export function strtok<T extends number | string = number>(text: BufferOf<T>, separators: CString): Pointer<T> | null {
  return strtok_s(text, separators, lastTokenized as Ref<Pointer<T> | null>);
}

/** `strtok` that keeps its place in `context`. */
export function strtok_s<T extends number | string = number>(
  text: BufferOf<T>,
  separators: CString,
  context: Ref<Pointer<T> | null>,
): Pointer<T> | null {
  const set = textOf(separators);
  let start = startOf((text ?? context.value) as CharBuffer);
  const isSeparator = (at: Pointer<number | string>): boolean => set.includes(char(at.value));
  while (isSeparator(start)) start = start.next();
  let end = start;
  while (char(end.value) !== "\0" && !isSeparator(end)) end = end.next();
  const isLast = char(end.value) === "\0";
  store(end, "\0");
  context.value = (isLast ? end : end.next()) as Pointer<T>;
  return end.equals(start) ? null : (start as Pointer<T>);
}

/** Stores text as `wchar_t` or as `char`, whichever the buffer holds. Returns its length; given null, only that. */
export function mbstowcs(target: CharBuffer, source: CString, count: number): number {
  if (!target) return strlen(source);
  const text = textOf(source, count);
  store(startOf(target), text.length < count ? `${text}\0` : text);
  return text.length;
}

/** `strncpy_s` between `char` and `wchar_t`. `converted` gets the count, with the zero. */
export function mbstowcs_s(
  converted: Ref<number> | null,
  target: CharBuffer,
  size: number,
  source: CString,
  count: number,
): number {
  const result = target ? strncpy_s(target, size, source, count) : 0;
  if (converted) converted.value = strlen(target ?? source) + 1;
  return result;
}
