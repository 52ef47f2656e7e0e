// Base64 by .NET's rules, which are stricter than those of `atob` and of Node's Buffer.
import { FormatException } from "../../FormatException.js";
import { describe } from "../runtime/describe.js";
import { asciiText } from "./ascii.js";

const ALPHABET = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
const [PAD, CR, LF] = [0x3d, 0x0d, 0x0a];
/** So many bytes make a line of 76 characters. */
const LINE_BYTES = 57;

let digitValues: Uint8Array | undefined;

export function encodeBase64(bytes: Uint8Array, breaksLines: boolean): string {
  const { length } = bytes;
  const breaks = breaksLines && length > 0 ? Math.ceil(length / LINE_BYTES) - 1 : 0;
  const codes = new Uint8Array(4 * Math.ceil(length / 3) + 2 * breaks);
  for (let read = 0, written = 0; read < length; read += 3) {
    if (breaksLines && read > 0 && read % LINE_BYTES === 0) {
      codes[written++] = CR;
      codes[written++] = LF;
    }
    const group = ((bytes[read] as number) << 16) | ((bytes[read + 1] ?? 0) << 8) | (bytes[read + 2] ?? 0);
    codes[written++] = ALPHABET.charCodeAt(group >> 18);
    codes[written++] = ALPHABET.charCodeAt((group >> 12) & 63);
    codes[written++] = read + 1 < length ? ALPHABET.charCodeAt((group >> 6) & 63) : PAD;
    codes[written++] = read + 2 < length ? ALPHABET.charCodeAt(group & 63) : PAD;
  }
  return asciiText(codes);
}

/** The bytes, or else what is wrong with the text. */
export function tryDecodeBase64(text: string): Uint8Array | string {
  const stray = /[^A-Za-z\d+/= \t\r\n]/.exec(text);
  if (stray) return `${describe(stray[0])} at offset ${stray.index} is not in its alphabet`;
  const packed = text.replace(/[ \t\r\n]+/g, "");
  if (packed.length % 4 !== 0) return `it has ${packed.length} characters, which is not a multiple of 4`;
  const padding = packed.endsWith("==") ? 2 : packed.endsWith("=") ? 1 : 0;
  if (packed.slice(0, packed.length - padding).includes("=")) return "only its last two characters may be padding";

  const values = (digitValues ??= new Uint8Array(128).map((_, code) =>
    Math.max(ALPHABET.indexOf(String.fromCharCode(code)), 0),
  ));
  const valueAt = (index: number): number => values[packed.charCodeAt(index)] as number;
  const bytes = new Uint8Array((packed.length / 4) * 3 - padding);
  // The bytes that padding stands for fall past the end, where a typed array ignores them.
  for (let read = 0, written = 0; read < packed.length; read += 4) {
    const group = (valueAt(read) << 18) | (valueAt(read + 1) << 12) | (valueAt(read + 2) << 6) | valueAt(read + 3);
    bytes[written++] = group >> 16;
    bytes[written++] = group >> 8;
    bytes[written++] = group;
  }
  return bytes;
}

export function decodeBase64(text: string): Uint8Array {
  const bytes = tryDecodeBase64(text);
  if (typeof bytes === "string") throw new FormatException(`Cannot read ${describe(text)} as Base64: ${bytes}.`);
  return bytes;
}
