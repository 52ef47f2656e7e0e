import { wellFormed, type Codec } from "./codec.js";
import { Units } from "./units.js";

export function utf32(bigEndian: boolean): Codec {
  return {
    widestUnit: 4,

    encode(given, repair) {
      const text = wellFormed(given, repair);
      const view = new DataView(new ArrayBuffer(text.length * 4));
      let length = 0;
      for (let i = 0; i < text.length; i++, length += 4) {
        const codePoint = text.codePointAt(i) as number;
        view.setUint32(length, codePoint, !bigEndian);
        if (codePoint > 0xffff) i++;
      }
      return new Uint8Array(length === view.byteLength ? view.buffer : view.buffer.slice(0, length));
    },

    decode(bytes, repair) {
      const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
      const units = new Units();
      let at = 0;
      for (; at + 4 <= bytes.length; at += 4) {
        const codePoint = view.getUint32(at, !bigEndian);
        if (codePoint > 0x10ffff || (codePoint >= 0xd800 && codePoint <= 0xdfff)) units.addText(repair(at, at + 4));
        else units.addCodePoint(codePoint);
      }
      if (at < bytes.length) units.addText(repair(at, bytes.length));
      return units.finish();
    },

    unfinished: (bytes) => bytes.length % 4,

    maxChars(byteCount, repairLength) {
      const pairs = Math.floor(byteCount / 2) + 2;
      return repairLength > 2 ? Math.floor((pairs * repairLength) / 2) : pairs;
    },
  };
}
