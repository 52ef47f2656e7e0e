// Reads the tables of iconv-lite, which is loaded when the first code page is used.
import type * as Iconv from "iconv-lite";
import { NotSupportedException } from "../../NotSupportedException.js";
import { nodeModule } from "../../runtime/platform.js";
import { LEAD, UNMAPPED } from "../codecs/mapped.js";

const LF = 10;

let iconv: typeof Iconv | undefined;

function load(): typeof Iconv {
  const { createRequire } = nodeModule("node:module");
  // In a bundle this module has no URL, or one that says nothing of where tscorlib's own dependencies are.
  const places = [(import.meta as Partial<ImportMeta>).url, process.argv[1], `${process.cwd()}/`];
  const failures: unknown[] = [];
  for (const place of places.filter((place) => place !== undefined)) {
    for (const locate of [() => createRequire(place).resolve("tscorlib/package.json"), () => place]) {
      try {
        return createRequire(locate())("iconv-lite") as typeof Iconv;
      } catch (error) {
        failures.push(error);
      }
    }
  }
  throw new NotSupportedException(
    "Code pages need the package iconv-lite, which was not found. Run `npm install iconv-lite` beside the program.",
    failures.at(-1),
  );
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
