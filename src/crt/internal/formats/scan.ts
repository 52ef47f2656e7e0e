// The formats of scanf.
import type { Ref } from "../../../language/ref.js";
import { FormatException } from "../../../System/FormatException.js";
import { describe } from "../../../System/internal/runtime/describe.js";
import { isspace } from "../../ctype.js";
import { Pointer } from "../../pointer.js";
import { charAt, nullPointer, startOf, store, textOf, type CharBuffer, type CString } from "../../text.js";
import { isArray } from "../memory/regions.js";
import { bitsOfLength, lowBits } from "./numbers.js";
import { clamped, Scanner, type Source } from "./tokens.js";

/** White space, a conversion, or a character to match. */
const DIRECTIVE = /([ \t-\r]+)|%(\*?)(\d*)(hh|ll|I64|I32|[hlLIjztw]?)(\[\^?\]?[^\]]*\]|[^]?)|[^]/g;

const RADIXES: Partial<Record<string, number>> = { d: 10, u: 10, i: 0, o: 8, x: 16, X: 16, p: 16 };

/** The test for a set such as `[^a-z]`. */
function setOf(source: string): (unit: number) => boolean {
  const isNegated = source[1] === "^";
  const ranges = [...source.slice(isNegated ? 2 : 1, -1).matchAll(/([^])(?:-([^]))?/g)].map(
    ([, low = "", high = low]) => [low.charCodeAt(0), high.charCodeAt(0)].sort((a, b) => a - b),
  );
  return (unit) => ranges.some(([low = 0, high = 0]) => unit >= low && unit <= high) !== isNegated;
}

/** Null when the input does not match. */
function readField(scanner: Scanner, letter: string, length: string): number | bigint | string | null {
  const radix = RADIXES[letter];
  if (radix !== undefined) {
    const token = scanner.integer(radix);
    const isSigned = letter === "d" || letter === "i";
    return token && lowBits(clamped(token, 64, isSigned)[0], bitsOfLength(length), isSigned);
  }
  if (/[aefg]/i.test(letter) && letter.length === 1) return scanner.float(length === "");
  const fits = letter[0] === "[" ? setOf(letter) : /c/i.test(letter) ? () => true : (unit: number) => !isspace(unit);
  return scanner.takeWhile(fits) || null;
}

function variableFor(source: string, target: unknown): Ref<unknown> {
  if (target === null) throw nullPointer();
  if (isArray(target)) return new Pointer<unknown>(target, 0);
  if (typeof target === "object" && "value" in target) return target;
  const given = target === undefined ? "no argument is left" : `the argument is ${describe(target)}`;
  throw new FormatException(`The conversion ${source} needs a variable to write to, but ${given}.`);
}

function assign(source: string, variable: Ref<unknown>, value: number | bigint | string, isTerminated: boolean): void {
  if (typeof value !== "string") {
    const current = typeof variable.value;
    if (current === "string")
      throw new FormatException(`The conversion ${source} gives a number, but its variable holds text.`);
    if (current === "boolean") variable.value = Boolean(value);
    else if (current === "number") variable.value = Number(value);
    else variable.value = current === "bigint" && Number.isInteger(value) ? BigInt(value) : value;
  } else if (variable instanceof Pointer) store(startOf(variable as CharBuffer), isTerminated ? `${value}\0` : value);
  else if (typeof variable.value !== "number") variable.value = value;
  else if (!isTerminated && value.length === 1) variable.value = charAt(value, 0);
  else throw new FormatException(`The conversion ${source} needs a buffer, but its variable holds one number.`);
}

/** Returns the count of assignments, or -1 when the input ends before the first conversion. */
export function scan(input: Source, format: CString, targets: readonly unknown[], takesSizes: boolean): number {
  const scanner = new Scanner(input);
  let [used, assigned] = [0, 0];
  const atEnd = (): number => assigned || -1;
  for (const [source, space, skips, width, length = "", letter] of textOf(format).matchAll(DIRECTIVE)) {
    scanner.limit = Infinity;
    if (letter !== undefined && !/^([diuoxXpaAeEfFgGcCsSn%]|\[[^]+\])$/.test(letter))
      throw new FormatException(
        `The format ${describe(textOf(format))} has the unknown conversion ${describe(source)}.`,
      );
    if (space !== undefined || (letter !== undefined && !/^[cCn[]/.test(letter))) scanner.skipSpace();
    if (space !== undefined) continue;
    if (letter === "n") {
      if (!skips) assign(source, variableFor(source, targets[used++]), scanner.count, false);
      continue;
    }
    if (scanner.peek() < 0) return atEnd();
    if (letter === undefined || letter === "%") {
      if (scanner.take(letter ?? source)) continue;
      break;
    }
    const isChars = /^c/i.test(letter);
    scanner.limit = scanner.count + (Number(width) || (isChars ? 1 : Infinity));
    const value = readField(scanner, letter, length);
    if (value === null) break;
    if (skips) continue;
    const variable = variableFor(source, targets[used++]);
    if (takesSizes && typeof value === "string") {
      // A program that leaves out the size of its last buffer gets by on Windows too.
      const size = Number(targets[used++] ?? Infinity);
      if (value.length + Number(!isChars) > size) {
        if (!isChars) assign(source, variable, "", true);
        break;
      }
    }
    assign(source, variable, value, !isChars);
    assigned++;
  }
  return assigned;
}
