// The codec of an encoding that is a table: ASCII, Latin-1, and the code pages of one or two bytes a character.
import { ArgumentException } from "../../../ArgumentException.js";
import { describe } from "../../../internal/runtime/describe.js";
import type { Codec, Repair } from "./codec.js";
import { Units } from "./units.js";

/** In a table: there is no such character, or no such code. */
export const UNMAPPED = -1;
/** In `units`: this byte is the first of two. */
export const LEAD = -2;

/** A code is one byte, or two with the first as the high one. */
export interface Mapping {
  /** The UTF-16 unit of each code. It has 256 entries when every code is one byte. */
  readonly units: Int32Array;
  /** The code of each UTF-16 unit. It may stop after the last that has one. */
  readonly codes: Int32Array;
}

/** The mapping in which the first `count` bytes stand for the characters of the same numbers. */
export function identityMapping(count: number): Mapping {
  const units = new Int32Array(256).map((_, code) => (code < count ? code : UNMAPPED));
  return { units, codes: units };
}

export function mapped({ units, codes }: Mapping): Codec {
  const widestUnit = units.length > 256 ? 2 : 1;

  return {
    widestUnit,

    encode: (text, repair) => encodeEach(text, repair, widestUnit, (codePoint) => codes[codePoint] ?? UNMAPPED),

    decode(bytes, repair) {
      const text = new Units();
      for (let at = 0; at < bytes.length; at++) {
        const start = at;
        const first = bytes[at] as number;
        let unit = units[first] as number;
        if (unit === LEAD && at + 1 < bytes.length) unit = units[(first << 8) | (bytes[++at] as number)] as number;
        if (unit >= 0) text.add(unit);
        else text.addText(repair(start, at + 1));
      }
      return text.finish();
    },

    unfinished(bytes) {
      // A byte that cannot lead ends a character. The run of possible leads after it pairs off.
      let start = bytes.length;
      while (start > 0 && units[bytes[start - 1] as number] === LEAD) start--;
      return (bytes.length - start) % 2;
    },

    maxChars: (byteCount, repairLength) => (byteCount + widestUnit - 1) * repairLength,
  };
}

/** Encodes a character at a time. `codeOf` gives its one, two or four bytes as a number, the first byte highest. */
export function encodeEach(
  text: string,
  repair: Repair,
  widestUnit: number,
  codeOf: (codePoint: number) => number,
): Uint8Array {
  let bytes = new Uint8Array(text.length * widestUnit);
  let length = 0;
  for (let at = 0, end; at < text.length; at = end) {
    const codePoint = text.codePointAt(at) as number;
    end = at + (codePoint > 0xffff ? 2 : 1);
    const code = codeOf(codePoint);
    if (code !== UNMAPPED) {
      length = put(bytes, length, code);
      continue;
    }
    const substitute = repair(at, end);
    const needed = length + (substitute.length + text.length - end) * widestUnit;
    if (needed > bytes.length) bytes = grown(bytes, needed);
    for (const char of substitute) {
      const substituteCode = codeOf(char.codePointAt(0) as number);
      if (substituteCode === UNMAPPED) throw unusableSubstitute(substitute);
      length = put(bytes, length, substituteCode);
    }
  }
  return length === bytes.length ? bytes : bytes.slice(0, length);
}

function put(bytes: Uint8Array, at: number, code: number): number {
  if (code > 0xffff) {
    bytes[at++] = code >>> 24;
    bytes[at++] = code >>> 16;
  }
  if (code > 0xff) bytes[at++] = code >>> 8;
  bytes[at++] = code;
  return at;
}

function grown(bytes: Uint8Array, needed: number): Uint8Array<ArrayBuffer> {
  const larger = new Uint8Array(Math.max(needed, bytes.length * 2));
  larger.set(bytes);
  return larger;
}

function unusableSubstitute(substitute: string): ArgumentException {
  return new ArgumentException(`The fallback gives ${describe(substitute)}, which this encoding lacks too.`, "chars");
}
