// Checks and copies for the overloads that take a part of an array. A `char[]` is an array of one-unit strings.
import { ArgumentException } from "../../../ArgumentException.js";
import { ArgumentOutOfRangeException } from "../../../ArgumentOutOfRangeException.js";
import { tabulate } from "../../../internal/arrays/items.js";
import { checkBytes, checkNonNegative, checkRange, wrongType } from "../../../internal/runtime/guards.js";
import { joinChars } from "../../../internal/strings/chars.js";

/** What a method calls its array, its index and its count. */
export type PartNames = readonly [array: string, index: string, count: string];

export function checkChars(chars: unknown, name: string): asserts chars is string[] {
  if (!Array.isArray(chars)) throw wrongType(chars, name, "an array of characters");
}

/** The text in a `char[]`, whose bounds are checked. A slot that was never set, or was cleared, is NUL as in .NET. */
export function textIn(chars: readonly unknown[], index: number, count: number, name: string): string {
  const part = tabulate(count, (i) => chars[index + i] ?? "\0");
  return joinChars(part, name);
}

export function copyChars(text: string, chars: string[], index: number): number {
  for (let i = 0; i < text.length; i++) chars[index + i] = text.charAt(i);
  return text.length;
}

export function checkPart(length: number, index: unknown, count: unknown, names: PartNames): void {
  checkNonNegative(index, names[1]);
  checkNonNegative(count, names[2]);
  if (index + count > length)
    throw new ArgumentOutOfRangeException(names[0], `Cannot take ${count} from index ${index}: there are ${length}.`);
}

export function bytesPart(bytes: unknown, index: unknown, count: unknown, names: PartNames): Uint8Array {
  checkBytes(bytes, names[0]);
  checkPart(bytes.length, index, count, names);
  return bytes.subarray(index as number, (index as number) + (count as number));
}

/** A part of a string or of a `char[]`. */
export function textPart(chars: unknown, index: unknown, count: unknown, names: PartNames): string {
  if (typeof chars !== "string") checkChars(chars, names[0]);
  checkPart(chars.length, index, count, names);
  const [start, length] = [index as number, count as number];
  return typeof chars === "string" ? chars.slice(start, start + length) : textIn(chars, start, length, names[0]);
}

/** Returns how many items fit from `index` on. */
export function roomFrom(target: { readonly length: number }, index: unknown, name: string): number {
  checkRange(index, 0, target.length, name);
  return target.length - index;
}

export function checkFits(needed: number, room: number, name: "bytes" | "chars"): void {
  if (needed > room) throw new ArgumentException(`The result takes ${needed} ${name}, but ${room} fit.`, name);
}
