// GB 18030 is a table of one- and two-byte codes. Every other character has four bytes, which count up in Unicode's order.
import type { Codec } from "./codec.js";
import { encodeEach, LEAD, UNMAPPED, type Mapping } from "./mapped.js";
import { Units } from "./units.js";

/** The serial number of the four-byte code of U+10000. */
const FIRST_SUPPLEMENTARY = 189_000;

const isDigit = (byte: number): boolean => byte >= 0x30 && byte <= 0x39;

function codeOfSerial(serial: number): number {
  const first = 0x81 + Math.floor(serial / 12_600);
  const second = 0x30 + (Math.floor(serial / 1260) % 10);
  const third = 0x81 + (Math.floor(serial / 10) % 126);
  return ((first << 24) | (second << 16) | (third << 8) | (0x30 + (serial % 10))) >>> 0;
}

function serialOf([first = 0, second = 0, third = 0, fourth = 0]: Uint8Array): number {
  return (first - 0x81) * 12_600 + (second - 0x30) * 1260 + (third - 0x81) * 10 + fourth - 0x30;
}

export function gb18030({ units, codes: shortCodes }: Mapping): Codec {
  const codes = Array.from(shortCodes);
  const unitsBySerial: number[] = [];
  for (let unit = 0; unit <= 0xffff; unit++) {
    if (codes[unit] === UNMAPPED && (unit & 0xf800) !== 0xd800)
      codes[unit] = codeOfSerial(unitsBySerial.push(unit) - 1);
  }

  /** The length of the code at `at`, even if it runs past the end. A lead that begins no code stands alone. */
  function lengthAt(bytes: Uint8Array, at: number): number {
    if (units[bytes[at] as number] !== LEAD) return 1;
    const second = bytes[at + 1] ?? 0x30;
    if (!isDigit(second)) return second >= 0x40 && second !== 0x7f && second !== 0xff ? 2 : 1;
    if (at + 4 > bytes.length) return 4;
    return units[bytes[at + 2] as number] === LEAD && isDigit(bytes[at + 3] as number) ? 4 : 1;
  }

  function beginsLongCode(bytes: Uint8Array, at: number): boolean {
    return units[bytes[at] as number] === LEAD && isDigit(bytes[at + 1] ?? 0);
  }

  function codePointAt(bytes: Uint8Array, at: number, length: number): number {
    if (at + length > bytes.length) return UNMAPPED;
    const first = bytes[at] as number;
    if (length < 4) return units[length === 1 ? first : (first << 8) | (bytes[at + 1] as number)] as number;
    const serial = serialOf(bytes.subarray(at, at + 4));
    const beyond = serial - FIRST_SUPPLEMENTARY;
    return unitsBySerial[serial] ?? (beyond >= 0 && beyond <= 0xfffff ? 0x10000 + beyond : UNMAPPED);
  }

  return {
    widestUnit: 4,

    encode: (text, repair) =>
      encodeEach(text, repair, 4, (point) => codes[point] ?? codeOfSerial(FIRST_SUPPLEMENTARY + point - 0x10000)),

    decode(bytes, repair, lookedAhead) {
      const text = new Units();
      for (let at = 0, length; at < bytes.length; at += length) {
        length = lengthAt(bytes, at);
        const codePoint = codePointAt(bytes, at, length);
        // .NET gives up the first two bytes of a code that is cut off, but only its lead once it has looked ahead.
        if (at + length > bytes.length) length = at < lookedAhead ? 1 : Math.min(2, bytes.length - at);
        if (at < lookedAhead && length === 1 && beginsLongCode(bytes, at)) lookedAhead = Math.max(lookedAhead, at + 4);
        if (codePoint >= 0) text.addCodePoint(codePoint);
        else text.addText(repair(at, at + length));
      }
      return text.finish();
    },

    unfinished(bytes) {
      let at = 0;
      for (let length; at < bytes.length && at + (length = lengthAt(bytes, at)) <= bytes.length;) at += length;
      return bytes.length - at;
    },

    maxChars: (byteCount, repairLength) => (byteCount + 3) * repairLength,
  };
}
