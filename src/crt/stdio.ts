// <stdio.h>: files. A failure of input or output shows in the result and in errno, as in C.
import type { Ref } from "../language/ref.js";
import { File } from "../System/IO/File.js";
import { flushIdleOutputs } from "../System/IO/internal/streams/loss-guard.js";
import { Path } from "../System/IO/Path.js";
import { ENOENT, errno, strerror } from "./errno.js";
import { ConsoleInput, ConsoleOutput } from "./internal/channels/console.js";
import { succeeds } from "./internal/channels/failures.js";
import { FileChannel } from "./internal/channels/file.js";
import { opened, OpenFile, type FILE } from "./internal/channels/open-file.js";
import { byteOf, unitOf } from "./internal/code-page.js";
import { regionOf, type Memory } from "./internal/memory/regions.js";
import { storeSecurely, strcpy } from "./string.js";
import { char, textOf, type CharBuffer, type CString } from "./text.js";

export type { FILE };

/** The result of a read at the end, or of a failure. */
export const EOF = -1;
/** Seek from the start. */
export const SEEK_SET = 0;
/** Seek from the current position. */
export const SEEK_CUR = 1;
/** Seek from the end. */
export const SEEK_END = 2;

/** Standard input, which `Console.In` and `cin` share. */
export const stdin: FILE = new OpenFile(new ConsoleInput());
/** Standard output. It is not buffered. */
export const stdout: FILE = new OpenFile(new ConsoleOutput(1));
/** Standard error. */
export const stderr: FILE = new OpenFile(new ConsoleOutput(2));

const status = (isDone: boolean): number => (isDone ? 0 : EOF);

/**
 * Opens a file, or returns null. One that is left open is flushed at exit.
 * @param mode `r`, `w` or `a`, then `+` to both read and write, `b` for binary and `x` for a file that must be new. In
 * text mode CR LF is read as LF, and LF is written as the profile's line end.
 */
export function fopen(path: CString, mode: CString): FILE | null {
  const channel = FileChannel.open(textOf(path), textOf(mode).replace(/,.*/, ""));
  return channel && new OpenFile(channel);
}

/** `fopen` into `file`. Returns 0, or the error code. */
export function fopen_s(file: Ref<FILE | null>, path: CString, mode: CString): number {
  file.value = fopen(path, mode);
  return file.value ? 0 : errno.value;
}

/** Makes `file` stand for another file. Returns it, or null. */
export function freopen(path: CString, mode: CString, file: FILE | null): FILE | null {
  const target: OpenFile = opened(file);
  target.channel?.close();
  target.isAtEnd = false;
  target.channel = FileChannel.open(textOf(path), textOf(mode));
  return target.channel && target;
}

/** A new binary file that is deleted when it is closed. */
export function tmpfile(): FILE | null {
  return fopen(Path.GetTempFileName(), "w+bD");
}

/** Flushes and closes. Returns 0, or `EOF` when something could not be written. */
export function fclose(file: FILE | null): number {
  const target: OpenFile = opened(file);
  const isDone = target.channel?.close() === true;
  target.channel = null;
  return status(isDone);
}

/** Writes what is buffered; given null, for every file. Returns 0 or `EOF`. */
export function fflush(file: FILE | null): number {
  return status(file ? opened(file).channel.flush() : succeeds(flushIdleOutputs));
}

/** The next byte, unsigned, or `EOF`. */
export function fgetc(file: FILE | null): number {
  const unit = opened(file).read();
  return unit < 0 ? EOF : byteOf(unit);
}

/** `fgetc(stdin)`. */
export function getchar(): number {
  return fgetc(stdin);
}

/** Makes a byte the next to be read, and returns it. */
export function ungetc(byte: number, file: FILE | null): number {
  if (byte === EOF) return EOF;
  const target = opened(file);
  target.channel.unread(unitOf(byte));
  target.isAtEnd = false;
  return byte & 0xff;
}

/** At most `limit` characters, up to and with a line feed. */
function readLine(file: FILE | null, limit: number): string {
  const source = opened(file);
  let line = "";
  for (let unit = 0; unit !== 10 && line.length < limit && (unit = source.read()) >= 0;)
    line += String.fromCharCode(unit);
  return line;
}

/** Reads a line with its line feed, but at most `size - 1` characters. Returns the buffer, or null at the end. */
export function fgets<B extends CharBuffer>(buffer: B, size: number, file: FILE | null): B | null {
  const line = readLine(file, size - 1);
  if (line === "" && size !== 1) return null;
  storeSecurely(buffer, size, line);
  return buffer;
}

/**
 * Reads a line of standard input, without its line feed. Returns the buffer, or null at the end.
 * @throws {@link IndexOutOfRangeException} when the line does not fit.
 */
export function gets<B extends CharBuffer>(buffer: B): B | null {
  const line = readLine(stdin, Infinity);
  return line === "" ? null : strcpy(buffer, line.replace(/\n$/, ""));
}

/**
 * `gets` into a buffer of `size` items.
 * @throws {@link ArgumentException} when the line does not fit.
 */
export function gets_s<B extends CharBuffer>(buffer: B, size: number): B | null {
  const line = readLine(stdin, Infinity);
  storeSecurely(buffer, size, line.replace(/\n$/, ""));
  return line === "" ? null : buffer;
}

/** Writes a byte. Returns it, or `EOF`. */
export function fputc(byte: number, file: FILE | null): number {
  return opened(file).channel.write(char(byte)) ? byte & 0xff : EOF;
}

/** `fputc(byte, stdout)`. */
export function putchar(byte: number): number {
  return fputc(byte, stdout);
}

/** Writes text. Returns 0 or `EOF`. */
export function fputs(text: CString, file: FILE | null): number {
  return status(opened(file).channel.write(textOf(text)));
}

/** Writes a line to standard output. Returns 0 or `EOF`. */
export function puts(text: CString): number {
  return fputs(`${textOf(text)}\n`, stdout);
}

/** Writes the text and the meaning of errno to standard error. */
export function perror(text: CString): void {
  const prefix = textOf(text ?? "");
  fputs(`${prefix && `${prefix}: `}${strerror(errno.value)}\n`, stderr);
}

/**
 * Reads up to `count` items of `size` bytes, and returns how many were whole.
 * @throws {@link IndexOutOfRangeException} when what was read does not fit.
 */
export function fread(target: Memory, size: number, count: number, file: FILE | null): number {
  const [source, region] = [opened(file), regionOf(target)];
  // One byte more than fits is enough to show an overrun.
  const bytes = source.channel.readBytes(Math.min(size * count, region.size + 1));
  region.write(bytes);
  if (bytes.length < size * count && !source.channel.hasError) source.isAtEnd = true;
  return size === 0 ? 0 : Math.floor(bytes.length / size);
}

/**
 * Writes `count` items of `size` bytes. Returns `count`, or 0 when the write fails.
 * @throws {@link IndexOutOfRangeException} when the source holds less.
 */
export function fwrite(source: Memory, size: number, count: number, file: FILE | null): number {
  return size > 0 && opened(file).channel.writeBytes(regionOf(source).read(size * count)) ? count : 0;
}

/** Moves to `offset` bytes from `SEEK_SET`, `SEEK_CUR` or `SEEK_END`. Returns 0 or -1. */
export function fseek(file: FILE | null, offset: number | bigint, origin: number): number {
  const target = opened(file);
  target.isAtEnd = false;
  return status(target.channel.seek(Number(offset), origin));
}

/** The position in bytes, or -1. */
export function ftell(file: FILE | null): number {
  return opened(file).channel.tell();
}

/** `ftell` as a 64-bit integer. */
export function _ftelli64(file: FILE | null): bigint {
  return BigInt(ftell(file));
}

/** Stores the position. Returns 0 or -1. */
export function fgetpos(file: FILE | null, position: Ref<bigint>): number {
  position.value = _ftelli64(file);
  return status(position.value >= 0n);
}

/** Moves to a position. Returns 0 or -1. */
export function fsetpos(file: FILE | null, position: Ref<bigint>): number {
  return fseek(file, position.value, SEEK_SET);
}

/** Moves to the start, and clears the end and error marks. */
export function rewind(file: FILE | null): void {
  fseek(file, 0, SEEK_SET);
  clearerr(file);
}

/** Whether a read has met the end: 1 or 0. */
export function feof(file: FILE | null): number {
  return Number(opened(file).isAtEnd);
}

/** Whether a read or a write has failed: 1 or 0. */
export function ferror(file: FILE | null): number {
  return Number(opened(file).channel.hasError);
}

/** Clears the end and error marks. */
export function clearerr(file: FILE | null): void {
  const target = opened(file);
  target.isAtEnd = target.channel.hasError = false;
}

/** Deletes a file. Returns 0 or -1. */
export function remove(path: CString): number {
  const name = textOf(path);
  if (!File.Exists(name)) {
    errno.value = ENOENT;
    return -1;
  }
  return status(
    succeeds(() => {
      File.Delete(name);
    }),
  );
}

/** Renames a file. As on Windows, it fails when the new name is taken. Returns 0 or -1. */
export function rename(from: CString, to: CString): number {
  return status(
    succeeds(() => {
      File.Move(textOf(from), textOf(to));
    }),
  );
}
