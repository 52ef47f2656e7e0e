// `TimeSpan.ToString`.
import { cacheByText } from "../../../internal/runtime/bounded-cache.js";
import { field, HOUR, magnitude, MINUTE, SECOND, type Ticks } from "../../../internal/time/ticks.js";
import { decimals, padded, significantDecimals } from "../date-format/digits.js";
import { badFormat, SPAN_LETTERS, splitPattern, type Piece } from "../date-format/pattern.js";
import type { Provider } from "../date-format/arguments.js";
import { constantText, decimalSeparatorOf, longText, shortText } from "./standard.js";

const LONGEST_RUNS: Partial<Record<string, number>> = { d: 8, h: 2, m: 2, s: 2, f: 7, F: 7, quoted: 1, escaped: 1 };

/** Why a piece cannot be in the pattern of a TimeSpan, if it cannot. */
export function faultOf({ symbol, count, text }: Piece): string | undefined {
  if (symbol === "malformed") return text;
  const longest = LONGEST_RUNS[symbol];
  if (longest === undefined) return `"${text}" must be quoted or escaped in the format of a TimeSpan`;
  return count > longest ? `"${symbol}" can be repeated at most ${longest} times` : undefined;
}

const compile = cacheByText(200, (pattern) => {
  const pieces = splitPattern(pattern, SPAN_LETTERS, "format");
  const fault = pieces.map(faultOf).find(Boolean);
  if (fault !== undefined) throw badFormat(pattern, fault);
  return pieces;
});

function pieceText({ symbol, count, text }: Piece, { days, rest }: Ticks): string {
  switch (symbol) {
    case "d":
      return padded(days, count);
    case "h":
      return padded(field(rest, HOUR, 24), count);
    case "m":
      return padded(field(rest, MINUTE, 60), count);
    case "s":
      return padded(field(rest, SECOND, 60), count);
    case "f":
      return decimals(field(rest, 1, SECOND), count);
    case "F":
      return significantDecimals(field(rest, 1, SECOND), count);
    default:
      return text;
  }
}

export function formatSpan(span: Ticks, format: string, provider: Provider): string {
  if (format === "" || format === "c" || format === "t" || format === "T") return constantText(span);
  if (format === "g") return shortText(span, decimalSeparatorOf(provider));
  if (format === "G") return longText(span, decimalSeparatorOf(provider));
  if (format.length === 1) throw badFormat(format, "the standard formats of a TimeSpan are c, g and G");
  const length = magnitude(span);
  return compile(format).reduce((text, piece) => text + pieceText(piece, length), "");
}
