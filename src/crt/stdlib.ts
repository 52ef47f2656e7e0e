// <stdlib.h> and <assert.h>: random numbers, sorting, and the process.
import { Console } from "../System/Console.js";
import { Environment } from "../System/Environment.js";
import { NotSupportedException } from "../System/NotSupportedException.js";
import { describe } from "../System/internal/runtime/describe.js";
import { _getch } from "./conio.js";
import { lowBits } from "./internal/formats/numbers.js";
import { outside, Pointer, type Items } from "./pointer.js";
import { fputs, stderr, stdout } from "./stdio.js";
import { nullPointer, textOf, type CString } from "./text.js";

/** The largest result of `rand`. */
export const RAND_MAX = 0x7fff;

let randomState = 1;

/** Starts the sequence of `rand`. */
export function srand(seed: number | bigint): void {
  randomState = lowBits(seed, 32, true) as number;
}

/** The next number of Microsoft's sequence, from 0 to `RAND_MAX`. */
export function rand(): number {
  randomState = (Math.imul(randomState, 214_013) + 2_531_011) | 0;
  return (randomState >> 16) & RAND_MAX;
}

/** The absolute value of an int. */
export function abs(value: number): number {
  return Math.abs(value) | 0;
}

/** The absolute value of a 64-bit integer. */
export function llabs(value: bigint): bigint {
  return BigInt.asIntN(64, value < 0n ? -value : value);
}

function firstOf<T>(items: Items<T> | Pointer<T> | null, count: number): Pointer<T> {
  if (!items) throw nullPointer();
  const first = items instanceof Pointer ? items : new Pointer(items, 0);
  if (first.index + count > first.array.length) throw outside(first.array, first.index + count - 1);
  return first;
}

/**
 * Sorts `count` items. Equal ones keep their order.
 * @param _size Ignored: the array knows the size of its items.
 * @param compare Gets pointers to two items, and returns a negative number when the first comes first.
 */
export function qsort<T>(
  items: Items<T> | Pointer<T> | null,
  count: number,
  _size: number,
  compare: (a: Pointer<T>, b: Pointer<T>) => number,
): void {
  const first = firstOf(items, count);
  const places = Array.from({ length: count }, (_, i) => first.plus(i));
  const sorted = places.sort(compare).map((place) => place.value);
  sorted.forEach((item, i) => first.set(i, item));
}

/** Finds an item among `count` sorted ones, or returns null. `compare` gets the key and a pointer to an item. */
export function bsearch<Key, T>(
  key: Key,
  items: Items<T> | Pointer<T> | null,
  count: number,
  _size: number,
  compare: (key: Key, item: Pointer<T>) => number,
): Pointer<T> | null {
  const first = firstOf(items, count);
  for (let [low, high] = [0, count]; low < high;) {
    const middle = (low + high) >>> 1;
    const order = compare(key, first.plus(middle));
    if (order === 0) return first.plus(middle);
    if (order < 0) high = middle;
    else low = middle + 1;
  }
  return null;
}

/** An environment variable, or null. */
export function getenv(name: CString): string | null {
  return Environment.GetEnvironmentVariable(textOf(name));
}

const atExit: (() => void)[] = [];

function runExitHandlers(): void {
  while (atExit.length > 0) atExit.pop()?.();
}

/** Runs a function when the process ends, the last one first. Returns 0. */
export function atexit(handler: () => void): number {
  if (atExit.push(handler) === 1) process.prependOnceListener("exit", runExitHandlers);
  return 0;
}

/** Ends the process, after the functions of `atexit`. Open files are flushed. */
export function exit(code: number): never {
  runExitHandlers();
  return Environment.Exit(code);
}

/** Ends the process with code 3, and runs no function of `atexit`. */
export function abort(): never {
  atExit.length = 0;
  return exit(3);
}

/** Unless the condition holds, says so on standard error and aborts. `source` is the condition's text. */
export function assert(condition: unknown, source = ""): void {
  if (condition) return;
  fputs(`Assertion failed${source && `: ${source}`}\n`, stderr);
  abort();
}

/**
 * Does what the Windows commands `pause`, `cls`, `title`, `color` and `chcp` are used for. Returns 0.
 * @throws {@link NotSupportedException} for any other command: no shell is started.
 */
export function system(command: CString): number {
  if (command === null) return 0;
  const text = textOf(command).trim();
  if (/^pause\b/i.test(text)) {
    const isQuiet = text.includes(">");
    if (!isQuiet) fputs("Press any key to continue . . . ", stdout);
    _getch();
    if (!isQuiet) fputs("\n", stdout);
  } else if (/^(cls|clear)$/i.test(text)) {
    if (!Console.IsOutputRedirected) Console.Clear();
  } else if (!/^(title|color|chcp)\b[^&|]*$/i.test(text))
    throw new NotSupportedException(`Cannot run the Windows command ${describe(text)}.`);
  return 0;
}

/** Only the "C" locale exists, so this changes nothing. Returns "C". `setCodePage` chooses the code page. */
export function setlocale(_category: number, _locale: CString): string {
  return "C";
}
