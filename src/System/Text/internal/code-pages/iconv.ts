// Reads the tables of iconv-lite, which is loaded when the first code page is used.
import type * as Iconv from "iconv-lite";
import { NotSupportedException } from "../../../NotSupportedException.js";
import { requireInstalled } from "../../../internal/runtime/installed.js";
import { LEAD, UNMAPPED } from "../codecs/mapped.js";

const LF = 10;

let iconv: typeof Iconv | undefined;

function load(): typeof Iconv {
  try {
    return requireInstalled("iconv-lite") as typeof Iconv;
  } catch (error) {
    const message =
      "Code pages need the package iconv-lite, which was not found. Run `npm install iconv-lite` beside the program.";
    throw new NotSupportedException(message, error);
  }
}

/** The UTF-16 unit of each code of one of iconv-lite's encodings. `size` is 256, or 65536 for codes of two bytes. */
export function unitsInIconv(name: string, size: number): Int32Array {
  const codes = Array.from({ length: size }, (_, code) => code).filter(
    (code) => code !== LF && (code < 0x100 || (code >= 0x8000 && (code & 0xff) >= 0x40)),
  );
  // One call decodes them all, a code to each line.
  const lines = Buffer.alloc(codes.length * 3, LF);
  let length = 0;
  for (const code of codes) {
    if (code > 0xff) lines[length++] = code >> 8;
    lines[length] = code & 0xff;
    length += 2;
  }
  const decoded = (iconv ??= load()).decode(lines.subarray(0, length), name, { stripBOM: false }).split("\n");
  const units = new Int32Array(size).fill(UNMAPPED);
  units[LF] = LF;
  for (const [line, code] of codes.entries()) {
    const text = decoded[line] as string;
    if (text.length !== 1 || text === "\ufffd") continue;
    units[code] = text.charCodeAt(0);
    if (code > 0xff) units[code >> 8] = LEAD;
  }
  return units;
}

/** Which code gives each unit. Of several, the lowest counts. */
export function inverted(units: Int32Array): Int32Array {
  const codes = new Int32Array(0x10000).fill(UNMAPPED);
  for (let code = units.length - 1; code >= 0; code--) {
    const unit = units[code] as number;
    if (unit >= 0) codes[unit] = code;
  }
  return codes;
}
