// The part of a text that a search looks at, from the arguments `startIndex` and `count`.
import { checkRange } from "../../../internal/runtime/guards.js";

/** Where a forward search ends. */
export function forwardEnd(text: string, startIndex: number, count: number | undefined): number {
  checkRange(startIndex, 0, text.length, "startIndex");
  if (count === undefined) return text.length;
  checkRange(count, 0, text.length - startIndex, "count");
  return startIndex + count;
}

/** The range of a backward search for a string. `startIndex` is its last unit, and may be one past the end. */
export function backwardRange(text: string, startIndex = text.length - 1, count?: number): [from: number, to: number] {
  checkRange(startIndex, text === "" ? -1 : 0, text.length, "startIndex");
  if (text === "") return [0, 0];
  const to = Math.min(startIndex + 1, text.length);
  if (count === undefined) return [0, to];
  checkRange(count, 0, startIndex + 1, "count");
  return [Math.min(to, startIndex + 1 - count), to];
}

/** The range of a backward search for a character. Here `startIndex` must be inside the text, unless that is empty. */
export function backwardCharRange(text: string, startIndex?: number, count?: number): [from: number, to: number] {
  if (text === "") return [0, 0];
  if (startIndex !== undefined) checkRange(startIndex, 0, text.length - 1, "startIndex");
  return backwardRange(text, startIndex, count);
}
