// The operations that make a longer string, and so may pass the engine's limit.
import { ArgumentException } from "../../ArgumentException.js";
import { MAX_STRING_LENGTH } from "../composite-format/format.js";
import { textOf } from "../composite-format/text-of.js";
import { ORDINAL } from "../../Globalization/internal/collation/ordinal.js";
import type { TextRules } from "../../Globalization/internal/collation/text-rules.js";
import { OutOfMemoryException } from "../../OutOfMemoryException.js";
import { checkNonNegative, checkRange, checkString } from "../runtime/guards.js";
import { takesNoFormat } from "../runtime/symbols.js";
import { charOf } from "./chars.js";
import { checkReceiver } from "./receiver.js";
import { isSequence, iterableOf } from "../arrays/items.js";

export function checkLength(length: number): void {
  if (length <= MAX_STRING_LENGTH) return;
  throw new OutOfMemoryException(`Cannot make a string of ${length} characters: the most is ${MAX_STRING_LENGTH}.`);
}

export function repeatChar(c: unknown, count: unknown): string {
  checkNonNegative(count, "count");
  checkLength(count);
  return charOf(c, "c").repeat(count);
}

/** What `PadLeft` or `PadRight` adds. */
export function paddingOf(s: string, totalWidth: number, paddingChar: unknown): string {
  checkReceiver(s);
  checkNonNegative(totalWidth, "totalWidth");
  checkLength(totalWidth);
  return charOf(paddingChar, "paddingChar").repeat(Math.max(0, totalWidth - s.length));
}

/** As with a `params` parameter, a sequence that is the only argument holds the values. */
export function valuesOf(args: readonly unknown[]): Iterable<unknown> {
  const [only] = args;
  const isObject = args.length === 1 && typeof only === "object" && only !== null;
  return isObject && isSequence(only) && !(takesNoFormat in only) ? iterableOf(only, "values") : args;
}

/** The values of `Join`, which also has the overload `(value, startIndex, count)`. */
export function joinedValuesOf(args: readonly unknown[]): Iterable<unknown> {
  const [value, startIndex, count] = args;
  if (args.length !== 3 || !Array.isArray(value) || typeof startIndex !== "number" || typeof count !== "number")
    return valuesOf(args);
  checkNonNegative(startIndex, "startIndex");
  checkNonNegative(count, "count");
  checkRange(startIndex, 0, value.length - count, "startIndex");
  return value.slice(startIndex, startIndex + count) as unknown[];
}

export function join(separator: string, values: Iterable<unknown>): string {
  let result = "";
  let gap = "";
  for (const value of values) {
    const text = textOf(value);
    checkLength(result.length + gap.length + text.length);
    result += gap + text;
    gap = separator;
  }
  return result;
}

export function replace(s: string, oldValue: unknown, newValue: string, rules: TextRules): string {
  checkString(oldValue, "oldValue");
  if (oldValue === "") throw new ArgumentException("Cannot replace an empty string.", "oldValue");
  // The engine gives `$` a meaning in the new text, and has its own error for a result that is too long.
  const isSafe = rules === ORDINAL && !newValue.includes("$") && s.length * newValue.length <= MAX_STRING_LENGTH;
  if (isSafe) return s.replaceAll(oldValue, newValue);
  let [result, copied] = ["", 0];
  for (;;) {
    const found = rules.first(s, oldValue, copied, s.length);
    if (found === null || found.start === found.end) break; // An ignorable value matches no text.
    checkLength(result.length + found.start - copied + newValue.length);
    result += s.slice(copied, found.start) + newValue;
    copied = found.end;
  }
  checkLength(result.length + s.length - copied);
  return result + s.slice(copied);
}

export function replaceLineEndings(s: string, replacementText: string): string {
  checkReceiver(s);
  checkString(replacementText, "replacementText");
  return join(replacementText, s.split(/\r\n|[\n\f\r\x85\u2028\u2029]/));
}
