// The ranges and options that Convert's methods for Base64 and hexadecimal take.
import { ArgumentException } from "../../ArgumentException.js";
import { ArgumentOutOfRangeException } from "../../ArgumentOutOfRangeException.js";
import { Base64FormattingOptions } from "../../Base64FormattingOptions.js";
import { describe } from "../runtime/describe.js";
import { checkBytes, checkNonNegative, wrongType } from "../runtime/guards.js";
import { encodeBase64 } from "./base64.js";

/** All the bytes, unless a range is given. The index and the array that JavaScript's `map` passes are no range. */
export function selectedBytes(inArray: unknown, offset?: unknown, length?: unknown): Uint8Array {
  checkBytes(inArray, "inArray");
  if (offset === undefined || Array.isArray(length)) return inArray;
  checkSlice(inArray.length, offset, length, "offset");
  return inArray.subarray(offset as number, (offset as number) + (length as number));
}

export function selectedText(inArray: readonly string[], offset: number, length: number): string {
  checkChars(inArray, "inArray");
  checkSlice(inArray.length, offset, length, "offset");
  return inArray.slice(offset, offset + length).join("");
}

/** `Convert.ToBase64CharArray`. */
export function copyAsBase64(
  inArray: Uint8Array,
  offsetIn: number,
  length: number,
  outArray: string[],
  offsetOut: number,
  options: unknown,
): number {
  checkBytes(inArray, "inArray");
  checkChars(outArray, "outArray");
  checkNonNegative(length, "length");
  checkNonNegative(offsetIn, "offsetIn");
  checkNonNegative(offsetOut, "offsetOut");
  checkSlice(inArray.length, offsetIn, length, "offsetIn");
  const text = encodeBase64(inArray.subarray(offsetIn, offsetIn + length), breaksLines(options));
  if (text !== "") checkSlice(outArray.length, offsetOut, text.length, "offsetOut");
  for (let i = 0; i < text.length; i++) outArray[offsetOut + i] = text.charAt(i);
  return text.length;
}

function checkSlice(total: number, offset: unknown, length: unknown, offsetName: string): void {
  checkNonNegative(length, "length");
  checkNonNegative(offset, offsetName);
  if (offset + length > total)
    throw new ArgumentOutOfRangeException(
      offsetName,
      `${length} items from offset ${offset} pass the end, at ${total}.`,
    );
}

function checkChars(chars: unknown, name: string): void {
  if (!Array.isArray(chars)) throw wrongType(chars, name, "an array of characters");
}

export function breaksLines(options: unknown = Base64FormattingOptions.None): boolean {
  if (options !== Base64FormattingOptions.None && options !== Base64FormattingOptions.InsertLineBreaks)
    throw new ArgumentException(`${describe(options)} is not one of the Base64FormattingOptions.`, "options");
  return options === Base64FormattingOptions.InsertLineBreaks;
}
