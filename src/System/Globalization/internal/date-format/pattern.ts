// The syntax that the custom formats of dates and of time spans share.
import { FormatException } from "../../../FormatException.js";
import { describe } from "../../../internal/runtime/describe.js";
import { checkFormatLength } from "../format-length.js";

/** The specifiers whose meaning depends on how often they are repeated. */
export const DATE_LETTERS = "yMdghHmsfFtz";
export const SPAN_LETTERS = "dhmsfF";

export function badFormat(format: string, cause: string): FormatException {
  return new FormatException(`The format ${describe(format)} is not valid: ${cause}.`);
}

/** A run of one character, or a special piece. */
export interface Piece {
  /** The character, or else `quoted`, `escaped` or `malformed`. */
  readonly symbol: string;
  readonly count: number;
  /** The run itself, what was quoted or escaped, or what is wrong. */
  readonly text: string;
  /** Where it starts in the pattern. */
  readonly index: number;
}

/**
 * Splits a pattern into pieces, forming runs of `letters` alone. When formatting, the character after `%` is a piece on
 * its own; when parsing, `%` is skipped. A malformed piece ends the list, so that an earlier fault is reported first.
 */
export function splitPattern(pattern: string, letters: string, purpose: "format" | "parse"): Piece[] {
  checkFormatLength(pattern);
  const pieces: Piece[] = [];
  for (let index = 0; index < pattern.length && pieces.at(-1)?.symbol !== "malformed";) {
    const isMarked = pattern[index] === "%";
    if (isMarked) index++;
    const limit = isMarked && purpose === "format" ? Math.min(index + 1, pattern.length) : pattern.length;
    const [piece, end] = readPiece(pattern, index, limit, letters);
    pieces.push(piece);
    index = end;
  }
  return pieces;
}

function readPiece(pattern: string, index: number, limit: number, letters: string): [piece: Piece, end: number] {
  const special = (symbol: string, text: string, end: number): [Piece, number] => [
    { symbol, count: 1, text, index },
    end,
  ];
  const char = pattern.charAt(index);
  let end = index + 1;
  if (char === "" || char === "%") return special("malformed", "% must be followed by a specifier", end);
  if (char === "\\")
    return end < limit
      ? special("escaped", pattern.charAt(end), end + 1)
      : special("malformed", "\\ escapes nothing", end);
  if (char === "'" || char === '"') {
    let text = "";
    for (; end < limit && pattern[end] !== char; end++) text += pattern.charAt(pattern[end] === "\\" ? ++end : end);
    return end < limit ? special("quoted", text, end + 1) : special("malformed", "a quotation is not closed", end);
  }
  if (letters.includes(char)) while (end < limit && pattern[end] === char) end++;
  return [{ symbol: char, count: end - index, text: pattern.slice(index, end), index }, end];
}
