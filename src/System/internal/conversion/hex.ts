import { FormatException } from "../../FormatException.js";
import { describe } from "../runtime/describe.js";
import { asciiText } from "./ascii.js";

const DIGITS = "0123456789abcdef";

/** Two lower-case digits for each byte. The separator is one ASCII character, or none. */
export function encodeHex(bytes: Uint8Array, separator = ""): string {
  const width = 2 + separator.length;
  const codes = new Uint8Array(Math.max(bytes.length * width - separator.length, 0)).fill(separator.charCodeAt(0));
  for (let i = 0; i < bytes.length; i++) {
    const byte = bytes[i] as number;
    codes[i * width] = DIGITS.charCodeAt(byte >> 4);
    codes[i * width + 1] = DIGITS.charCodeAt(byte & 15);
  }
  return asciiText(codes);
}

export function decodeHex(text: string): Uint8Array {
  const stray = /[^\da-f]/i.exec(text);
  if (stray || text.length % 2 !== 0) {
    const cause = stray ? `${describe(stray[0])} at offset ${stray.index} is no digit` : "its length is odd";
    throw new FormatException(`Cannot read ${describe(text)} as hexadecimal: ${cause}.`);
  }
  const bytes = new Uint8Array(text.length / 2);
  for (let i = 0; i < bytes.length; i++) bytes[i] = byteOfHex(text, i);
  return bytes;
}

/** One of the bytes of a text that is known to be hexadecimal. */
export function byteOfHex(text: string, index: number): number {
  return (digitAt(text, 2 * index) << 4) | digitAt(text, 2 * index + 1);
}

function digitAt(text: string, index: number): number {
  const code = text.charCodeAt(index);
  return code <= 0x39 ? code - 0x30 : (code | 0x20) - 0x61 + 10;
}
