import { MAX_STRING_LENGTH } from "../../../internal/composite-format/format.js";
import { wellFormed, type Codec, type Repair } from "./codec.js";
import { Units } from "./units.js";

let nativeEncoder: InstanceType<typeof TextEncoder> | undefined;
let nativeDecoder: InstanceType<typeof TextDecoder> | undefined;

export const utf8: Codec = {
  widestUnit: 3,

  encode: (text, repair) => (nativeEncoder ??= new TextEncoder()).encode(wellFormed(text, repair)),

  decode(bytes, repair) {
    if (bytes.length > MAX_STRING_LENGTH) return decodeByHand(bytes, repair);
    const text = (nativeDecoder ??= new TextDecoder("utf-8", { ignoreBOM: true })).decode(bytes);
    return text.includes("\ufffd") ? decodeByHand(bytes, repair) : text;
  },

  unfinished(bytes) {
    for (let count = 1; count <= Math.min(3, bytes.length); count++) {
      const start = bytes.length - count;
      if (sequenceLength(bytes[start] as number) > count && soundLength(bytes, start) === count) return count;
    }
    return 0;
  },

  maxChars: (byteCount, repairLength) => (byteCount + 1) * repairLength,
};

/** The length of the sequence that a byte begins, or 0 when it begins none. */
function sequenceLength(lead: number): number {
  if (lead < 0xc2) return lead < 0x80 ? 1 : 0;
  return lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : lead < 0xf5 ? 4 : 0;
}

/** How many bytes from `start` are a sequence, or the beginning of one. Unicode repairs such a run as a whole. */
function soundLength(bytes: Uint8Array, start: number): number {
  const lead = bytes[start] as number;
  // The second byte's range rules out overlong forms, surrogates, and what lies beyond U+10FFFF.
  let min = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
  let max = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
  let length = 1;
  for (const whole = sequenceLength(lead); length < whole; length++, min = 0x80, max = 0xbf) {
    const next = bytes[start + length] ?? 0;
    if (next < min || next > max) break;
  }
  return length;
}

function decodeByHand(bytes: Uint8Array, repair: Repair): string {
  const units = new Units();
  for (let at = 0, length; at < bytes.length; at += length) {
    const lead = bytes[at] as number;
    length = soundLength(bytes, at);
    if (lead < 0x80) units.add(lead);
    else if (length !== sequenceLength(lead)) units.addText(repair(at, at + length));
    else {
      let codePoint = lead & (0x7f >> length);
      for (let i = 1; i < length; i++) codePoint = (codePoint << 6) | ((bytes[at + i] as number) & 0x3f);
      units.addCodePoint(codePoint);
    }
  }
  return units.finish();
}
