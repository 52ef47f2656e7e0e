import { Encoding } from "../../../Text/Encoding.js";

/** Longer marks come first, since that of UTF-32 starts with that of UTF-16. */
const MARKS: readonly (readonly [codePage: number, mark: readonly number[]])[] = [
  [12000, [0xff, 0xfe, 0, 0]],
  [12001, [0, 0, 0xfe, 0xff]],
  [65001, [0xef, 0xbb, 0xbf]],
  [1200, [0xff, 0xfe]],
  [1201, [0xfe, 0xff]],
];

/**
 * The encoding that the first bytes of a text call for, and how many of them are its mark. The mark of the encoding
 * that is expected is always skipped, and the others are looked for only if `detects`.
 * @returns undefined when that depends on bytes still to come.
 */
export function readMark(
  start: Uint8Array,
  isAll: boolean,
  expected: Encoding,
  detects: boolean,
): { encoding: Encoding; length: number } | undefined {
  for (const [encoding, mark] of [[expected, expected.GetPreamble()] as const, ...(detects ? MARKS : [])]) {
    if (mark.length === 0 || !mark.every((byte, at) => at >= start.length || start[at] === byte)) continue;
    if (start.length >= mark.length) {
      return {
        encoding: typeof encoding === "number" ? Encoding.GetEncoding(encoding) : encoding,
        length: mark.length,
      };
    }
    if (!isAll) return undefined;
    if (encoding === expected) break;
  }
  return { encoding: expected, length: 0 };
}
