// RFC 2152: ASCII stands for itself, and other text is Base64 of UTF-16 between a plus and a minus.
import type { Codec } from "./codec.js";

const DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
const DIRECT = String.raw`\t\n\r '(),\-./0-9:?A-Za-z`;
const OPTIONAL = String.raw`!"#$%&*;<=>@[\]^_${"`"}{|}`;
const [PLUS, MINUS] = [0x2b, 0x2d];

const digitOf = (byte: number): number => DIGITS.indexOf(String.fromCharCode(byte));

/** @param allowsOptionals Whether the punctuation that some mail gateways spoil stands for itself too. */
export function utf7(allowsOptionals: boolean): Codec {
  const shifted = new RegExp(String.raw`\+|[^${DIRECT}${allowsOptionals ? OPTIONAL : ""}]+`, "g");
  return {
    widestUnit: 3,
    encode(text) {
      const ascii = text.replace(shifted, (run) => `+${run === "+" ? "" : base64Of(run)}-`);
      return Uint8Array.from(ascii, (char) => char.charCodeAt(0));
    },
    decode,
    unfinished(bytes) {
      let start = bytes.length;
      while (start > 0 && digitOf(bytes[start - 1] as number) >= 0) start--;
      const shift = bytes.indexOf(PLUS, start);
      return shift < 0 ? 0 : bytes.length - shift;
    },
    maxChars: (byteCount) => byteCount || 1,
  };
}

function base64Of(run: string): string {
  let [digits, bits, count] = ["", 0, 0];
  for (let i = 0; i < run.length; i++) {
    bits = (bits << 16) | run.charCodeAt(i);
    for (count += 16; count >= 6; count -= 6) digits += DIGITS.charAt((bits >> (count - 6)) & 63);
  }
  return count > 0 ? digits + DIGITS.charAt((bits << (6 - count)) & 63) : digits;
}

/** A byte above 127 is read as Latin-1, as .NET does. */
function decode(bytes: Uint8Array): string {
  let text = "";
  for (let at = 0; at < bytes.length;) {
    const byte = bytes[at++] as number;
    if (byte !== PLUS) {
      text += String.fromCharCode(byte);
      continue;
    }
    if (bytes[at] === MINUS) text += "+";
    for (let bits = 0, count = 0; at < bytes.length && digitOf(bytes[at] as number) >= 0; at++) {
      bits = (bits << 6) | digitOf(bytes[at] as number);
      if ((count += 6) >= 16) text += String.fromCharCode((bits >> (count -= 16)) & 0xffff);
    }
    if (bytes[at] === MINUS) at++;
  }
  return text;
}
