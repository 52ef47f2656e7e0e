import { isHighSurrogate, isLowSurrogate } from "../../../internal/runtime/surrogates.js";
import { wellFormed, type Codec } from "./codec.js";
import { Units } from "./units.js";

export function utf16(bigEndian: boolean): Codec {
  const [high, low] = bigEndian ? [0, 1] : [1, 0];
  const unitAt = (bytes: Uint8Array, at: number): number =>
    at < 0 || at + 2 > bytes.length ? 0 : ((bytes[at + high] as number) << 8) | (bytes[at + low] as number);

  return {
    widestUnit: 2,

    encode(given, repair) {
      const text = wellFormed(given, repair);
      const bytes = new Uint8Array(text.length * 2);
      for (let i = 0; i < text.length; i++) {
        const unit = text.charCodeAt(i);
        bytes[2 * i + high] = unit >> 8;
        bytes[2 * i + low] = unit;
      }
      return bytes;
    },

    decode(bytes, repair) {
      const units = new Units();
      let at = 0;
      for (; at + 2 <= bytes.length; at += 2) {
        const unit = unitAt(bytes, at);
        if ((unit & 0xf800) !== 0xd800) units.add(unit);
        else if (isHighSurrogate(unit) && isLowSurrogate(unitAt(bytes, at + 2))) {
          units.add(unit);
          units.add(unitAt(bytes, (at += 2)));
        } else {
          // .NET reports a first half where it finds that the second is missing.
          units.addText(repair(at, at + 2, isHighSurrogate(unit) ? Math.min(at + 2, bytes.length - 2) : at));
        }
      }
      if (at < bytes.length) units.addText(repair(at, bytes.length));
      return units.finish();
    },

    unfinished(bytes) {
      const odd = bytes.length % 2;
      return isHighSurrogate(unitAt(bytes, bytes.length - odd - 2)) ? odd + 2 : odd;
    },

    maxChars: (byteCount, repairLength) => (Math.ceil(byteCount / 2) + 1) * repairLength,
  };
}
