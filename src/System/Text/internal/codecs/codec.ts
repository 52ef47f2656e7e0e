// What an encoding does, apart from its overloads and its fallbacks. A codec keeps no state.

/**
 * Gives the text that stands in for the input from `start` up to `end`, which cannot be converted. It may throw, and then
 * reports the place as `index`, if that is given.
 */
export type Repair = (start: number, end: number, index?: number) => string;

export interface Codec {
  /** The most bytes that one UTF-16 unit can take. */
  readonly widestUnit: number;
  /** Returns a new array, which shares its memory with nothing. */
  encode(text: string, repair: Repair): Uint8Array;
  /** `lookedAhead` is how many bytes at the start a Decoder has read beyond. GB 18030 repairs those differently. */
  decode(bytes: Uint8Array, repair: Repair, lookedAhead: number): string;
  /** How many bytes at the end begin a character that more bytes could complete. */
  unfinished(bytes: Uint8Array): number;
  /** The bound that `GetMaxCharCount` gives, when a fallback gives up to `repairLength` units. */
  maxChars(byteCount: number, repairLength: number): number;
}

/** Replaces each surrogate that lacks its other half. */
export function wellFormed(text: string, repair: Repair): string {
  // The plain test is much the faster, and most text has no surrogate at all.
  return /[\ud800-\udfff]/.test(text) ? text.replace(/\p{Cs}/gu, (_, at: number) => repair(at, at + 1)) : text;
}
