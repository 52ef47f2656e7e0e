// Between a Guid's digits and its form in memory.
import { ArgumentException } from "../../ArgumentException.js";
import { byteOfHex, decodeHex, encodeHex } from "../conversion/hex.js";
import { checkBytes, checkRange } from "../runtime/guards.js";

/** Where each byte of the printed order goes in memory, and back: the first three fields are little-endian. */
const MEMORY_ORDER = [3, 2, 1, 0, 5, 4, 7, 6, 8, 9, 10, 11, 12, 13, 14, 15];

export function digitsOfBytes(bytes: unknown, bigEndian: boolean): string {
  return encodeHex(reorder(exactBytes(bytes, 16, "b"), bigEndian));
}

export function bytesOfDigits(hex: string, bigEndian: boolean): Uint8Array {
  return reorder(decodeHex(hex), bigEndian);
}

export function hashDigits(hex: string): number {
  let hash = 0;
  // The four words in memory, folded together. Shifts count modulo 32.
  for (let i = 0; i < 16; i++) hash ^= byteOfHex(hex, MEMORY_ORDER[i] as number) << (8 * i);
  return hash;
}

function reorder(bytes: Uint8Array, bigEndian: boolean): Uint8Array {
  return bigEndian ? bytes : Uint8Array.from(MEMORY_ORDER, (index) => bytes[index] as number);
}

function exactBytes(bytes: unknown, count: number, name: string): Uint8Array {
  checkBytes(bytes, name);
  if (bytes.length !== count) throw new ArgumentException(`Expected ${count} bytes, but got ${bytes.length}.`, name);
  return bytes;
}

export function digitsOfFields([a, b, c, ...rest]: unknown[]): string {
  const head = fieldDigits(a, 32, "a") + fieldDigits(b, 16, "b") + fieldDigits(c, 16, "c");
  if (rest.length <= 1) return head + encodeHex(exactBytes(rest[0], 8, "d"));
  return head + Array.from("defghijk", (name, i) => fieldDigits(rest[i], 8, name)).join("");
}

function fieldDigits(value: unknown, bits: number, name: string): string {
  checkRange(value, bits > 8 ? -(2 ** (bits - 1)) : 0, 2 ** bits - 1, name);
  return (value < 0 ? value + 2 ** bits : value).toString(16).padStart(bits / 4, "0");
}
