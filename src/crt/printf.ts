// The printf and scanf families. A format that is malformed, or does not match its arguments, throws FormatException.
import { opened, type FILE } from "./internal/channels/open-file.js";
import { formatted } from "./internal/formats/print.js";
import { scan } from "./internal/formats/scan.js";
import { sourceOf } from "./internal/formats/tokens.js";
import { stdin, stdout } from "./stdio.js";
import { _TRUNCATE, storeSecurely } from "./string.js";
import { startOf, store, textOf, type CharBuffer, type CString } from "./text.js";

/**
 * Writes to standard output. Returns the count of characters, or -1 when the write fails.
 * @throws {@link FormatException} when the format is malformed, or does not match the arguments.
 *
 * @example
 * ```ts
 * import { printf } from "tscorlib/crt";
 *
 * printf("%-6s|%8.2f|%04X\n", "total", 12.345, 255); // total |   12.35|00FF
 * ```
 */
export function printf(format: CString, ...args: unknown[]): number {
  return vfprintf(stdout, format, args);
}

/** `printf` to a file. */
export function fprintf(file: FILE | null, format: CString, ...args: unknown[]): number {
  return vfprintf(file, format, args);
}

/** `fprintf` with its arguments in an array. */
export function vfprintf(file: FILE | null, format: CString, args: readonly unknown[]): number {
  const text = formatted(format, args);
  return opened(file).channel.write(text) ? text.length : -1;
}

/** What `printf` would write, as a string. */
export function format(format: CString, ...args: unknown[]): string {
  return formatted(format, args);
}

/**
 * `printf` into a buffer. Returns the count of characters before the zero.
 * @throws {@link IndexOutOfRangeException} when they do not fit.
 */
export function sprintf(buffer: CharBuffer, format: CString, ...args: unknown[]): number {
  const text = formatted(format, args);
  store(startOf(buffer), `${text}\0`);
  return text.length;
}

/** `sprintf` that cuts the text to `size - 1` characters. Returns the length that it would have had. */
export function snprintf(buffer: CharBuffer, size: number, format: CString, ...args: unknown[]): number {
  const text = formatted(format, args);
  if (size > 0) store(startOf(buffer), `${text.slice(0, size - 1)}\0`);
  return text.length;
}

/** Microsoft's form: it writes at most `size` items, with no zero when they are all text, and returns -1 when it cuts. */
export function _snprintf(buffer: CharBuffer, size: number, format: CString, ...args: unknown[]): number {
  const text = formatted(format, args);
  if (!buffer && size === 0) return text.length;
  store(startOf(buffer), `${text}\0`.slice(0, size));
  return text.length > size ? -1 : text.length;
}

/**
 * `sprintf` into a buffer of `size` items.
 * @throws {@link ArgumentException} when the text does not fit.
 */
export function sprintf_s(buffer: CharBuffer, size: number, format: CString, ...args: unknown[]): number {
  const text = formatted(format, args);
  storeSecurely(buffer, size, text);
  return text.length;
}

/** `sprintf_s` of at most `count` characters, or of as many as fit for `_TRUNCATE`. Returns -1 when it cuts. */
export function _snprintf_s(
  buffer: CharBuffer,
  size: number,
  count: number,
  format: CString,
  ...args: unknown[]
): number {
  const text = formatted(format, args);
  const kept = text.slice(0, count === _TRUNCATE ? size - 1 : count);
  storeSecurely(buffer, size, kept);
  return kept === text ? text.length : -1;
}

/**
 * Reads from standard input. Returns how many targets were set, or `EOF` when the input ended before the first.
 * @param targets A `Ref` or a pointer for each number. For text, a buffer or a `Ref<string>`.
 * @throws {@link FormatException} when the format is malformed, or does not match the targets.
 */
export function scanf(format: CString, ...targets: unknown[]): number {
  return fscanf(stdin, format, ...targets);
}

/** `scanf` from a file. */
export function fscanf(file: FILE | null, format: CString, ...targets: unknown[]): number {
  return scan(opened(file), format, targets, false);
}

/**
 * `scanf` from text.
 *
 * @example
 * ```ts
 * import { sscanf } from "tscorlib/crt";
 * import { ref } from "tscorlib/language";
 *
 * const [name, count] = [ref(""), ref(0)];
 * console.log(sscanf("bolt x12", "%s x%d", name, count), name.value, count.value); // 2 bolt 12
 * ```
 */
export function sscanf(text: CString, format: CString, ...targets: unknown[]): number {
  return scan(sourceOf(textOf(text)), format, targets, false);
}

/** `scanf` in which the size of each buffer follows it. */
export function scanf_s(format: CString, ...targets: unknown[]): number {
  return fscanf_s(stdin, format, ...targets);
}

/** `fscanf` in which the size of each buffer follows it. */
export function fscanf_s(file: FILE | null, format: CString, ...targets: unknown[]): number {
  return scan(opened(file), format, targets, true);
}

/** `sscanf` in which the size of each buffer follows it. */
export function sscanf_s(text: CString, format: CString, ...targets: unknown[]): number {
  return scan(sourceOf(textOf(text)), format, targets, true);
}
