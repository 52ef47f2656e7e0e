// <stdlib.h>: numbers from text, and text from numbers.
import type { Ref } from "../language/ref.js";
import { checkRange } from "../System/internal/runtime/guards.js";
import { EINVAL, ERANGE, errno } from "./errno.js";
import { lowBits } from "./internal/formats/numbers.js";
import { clamped, Scanner, sourceOf } from "./internal/formats/tokens.js";
import { storeSecurely, strcpy } from "./string.js";
import { restOf, textOf, type CharBuffer, type CString } from "./text.js";

/** Gets the place after the number: a pointer into a buffer, or the rest of a string. */
export type EndOfNumber = Ref<CString> | null;

function parse<T>(text: CString, end: EndOfNumber, read: (scanner: Scanner) => T | null): T | null {
  const scanner = new Scanner(sourceOf(textOf(text)));
  scanner.skipSpace();
  const result = read(scanner);
  if (end) end.value = restOf(text, scanner.accepted);
  return result;
}

function parseInteger(text: CString, end: EndOfNumber, radix: number, bits: number, isSigned: boolean): bigint {
  const isValid = radix === 0 || (radix >= 2 && radix <= 36);
  if (!isValid) errno.value = EINVAL;
  const token = parse(text, end, (scanner) => (isValid ? scanner.integer(radix) : null));
  const [value, fits] = token ? clamped(token, bits, isSigned) : [0n, true];
  if (!fits) errno.value = ERANGE;
  return value;
}

function parseFloat(text: CString, end: EndOfNumber, isSingle: boolean): number {
  const read = (scanner: Scanner): number | null => {
    const value = scanner.float(isSingle);
    if (scanner.isOutOfRange) errno.value = ERANGE;
    return value;
  };
  return parse(text, end, read) ?? 0;
}

/**
 * Reads a 32-bit integer. Without one the result is 0, and one too large is clamped and sets errno.
 * @param radix From 2 to 36, or 0 to go by the prefix.
 */
export function strtol(text: CString, end: EndOfNumber, radix: number): number {
  return Number(parseInteger(text, end, radix, 32, true));
}

/** `strtol`, unsigned. */
export function strtoul(text: CString, end: EndOfNumber, radix: number): number {
  return Number(parseInteger(text, end, radix, 32, false));
}

/** `strtol` of 64 bits. */
export function strtoll(text: CString, end: EndOfNumber, radix: number): bigint {
  return parseInteger(text, end, radix, 64, true);
}

/** `strtoul` of 64 bits. */
export function strtoull(text: CString, end: EndOfNumber, radix: number): bigint {
  return parseInteger(text, end, radix, 64, false);
}

/** Reads a double: decimal, hexadecimal, `inf` or `nan`. Without one the result is 0; one out of range sets errno. */
export function strtod(text: CString, end: EndOfNumber): number {
  return parseFloat(text, end, false);
}

/** `strtod`, rounded once to a float. */
export function strtof(text: CString, end: EndOfNumber): number {
  return parseFloat(text, end, true);
}

/** `strtol` in base 10. */
export function atoi(text: CString): number {
  return strtol(text, null, 10);
}

/** `strtoll` in base 10. */
export function atoll(text: CString): bigint {
  return strtoll(text, null, 10);
}

/** `strtod`, without the end. */
export function atof(text: CString): number {
  return strtod(text, null);
}

/** Only base 10 has a minus sign. */
function integerText(value: number | bigint, radix: number): string {
  checkRange(radix, 2, 36, "radix");
  return (radix === 10 ? value : lowBits(value, typeof value === "bigint" ? 64 : 32, false)).toString(radix);
}

/** Writes an integer in a radix from 2 to 36, and returns the buffer. */
export function _itoa<B extends CharBuffer>(value: number | bigint, buffer: B, radix: number): B {
  return strcpy(buffer, integerText(value, radix));
}

/**
 * `_itoa` into a buffer of `size` items. Returns 0.
 * @throws {@link ArgumentException} when the digits do not fit.
 */
export function _itoa_s(value: number | bigint, buffer: CharBuffer, size: number, radix: number): number {
  storeSecurely(buffer, size, integerText(value, radix));
  return 0;
}
