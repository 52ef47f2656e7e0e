// Most formats that programs parse by are digits and signs at fixed places. Those need no general reader.
import type { Piece } from "../date-format/pattern.js";
import type { Reading } from "./reading.js";

/** The parts that a layout can hold, in the order of `values`. */
const PARTS = ["yyyy", "MM", "dd", "HH", "mm", "ss", "f"];

export interface FixedLayout {
  /** For each character of the text: its code, or for a digit the complement of its part's index. */
  readonly codes: Int32Array;
  /** Ticks in the last decimal of the second. */
  readonly decimalUnit: number;
}

/** Undefined unless the pattern has a whole date, no part twice, and nothing of varying length. */
export function fixedLayoutOf(pieces: readonly Piece[]): FixedLayout | undefined {
  const codes: number[] = [];
  let decimalUnit = 0;
  for (const { symbol, text, count } of pieces) {
    const part = symbol.length > 1 ? -1 : PARTS.indexOf(symbol === "f" && count <= 7 ? symbol : text);
    if (part >= 0 && !codes.includes(~part)) codes.push(...new Array<number>(count).fill(~part));
    else if (/^(quoted|escaped|[-/:.,_T ])$/.test(symbol))
      for (let i = 0; i < text.length; i++) codes.push(text.charCodeAt(i));
    else return undefined;
    if (symbol === "f") decimalUnit = 10 ** (7 - count);
  }
  return [0, 1, 2].every((part) => codes.includes(~part)) ? { codes: Int32Array.from(codes), decimalUnit } : undefined;
}

const values = new Int32Array(PARTS.length);

/** False does not mean that the text is wrong, only that the general reader must judge it. */
export function readFixedLayout(text: string, { codes, decimalUnit }: FixedLayout, reading: Reading): boolean {
  if (text.length !== codes.length) return false;
  for (let part = 0; part < PARTS.length; part++) values[part] = 0;
  for (let i = 0; i < codes.length; i++) {
    const expected = codes[i] as number;
    const code = text.charCodeAt(i);
    if (expected >= 0 ? code !== expected : code < 48 || code > 57) return false;
    if (expected < 0) values[~expected] = (values[~expected] as number) * 10 + code - 48;
  }
  reading.year = values[0] as number;
  reading.month = values[1] as number;
  reading.day = values[2] as number;
  reading.hour = values[3] as number;
  reading.minute = values[4] as number;
  reading.second = values[5] as number;
  reading.fraction = (values[6] as number) * decimalUnit;
  return true;
}
