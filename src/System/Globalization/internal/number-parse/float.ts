import { profile } from "../../../internal/runtime/profile.js";
import { toDigits } from "../number-format/digits.js";
import type { FloatPrecision } from "../number-format/float.js";
import type { NumberSymbols } from "../number-format/symbols.js";
import type { NumberStyles } from "../../NumberStyles.js";
import { ORDINAL_CASE_FOLD } from "../unicode/casing.js";
import { trim } from "../unicode/white-space.js";
import type { ParseFailure } from "./overloads.js";
import { acceptsHyphen, scanNumber } from "./scanner.js";

export function parseFloat(
  text: string,
  type: FloatPrecision,
  styles: NumberStyles,
  symbols: NumberSymbols,
): number | ParseFailure {
  const scanned = scanNumber(text, styles, symbols);
  if (!scanned) return parseSymbol(text, symbols);
  const value = type.nearest(toDigits(scanned.negative, scanned.digits, scanned.exponent));
  if (value === 0 && !profile.printsNegativeZero) return 0;
  return Number.isFinite(value) || profile.floatsOverflowToInfinity ? value : "overflow";
}

/** The words for infinity and NaN are read in any case, and whatever the styles. */
function parseSymbol(text: string, symbols: NumberSymbols): number | ParseFailure {
  const { PositiveInfinitySymbol, NegativeInfinitySymbol, NaNSymbol, PositiveSign, NegativeSign } = symbols;
  const word = ORDINAL_CASE_FOLD.text(trim(text));
  const is = (...spellings: string[]): boolean =>
    spellings.some((spelling) => ORDINAL_CASE_FOLD.text(spelling) === word);
  if (is(PositiveInfinitySymbol, PositiveSign + PositiveInfinitySymbol)) return Infinity;
  if (is(NegativeInfinitySymbol)) return -Infinity;
  if (is(NaNSymbol, PositiveSign + NaNSymbol, NegativeSign + NaNSymbol)) return NaN;
  return acceptsHyphen(symbols) && is(`-${NaNSymbol}`) ? NaN : "malformed";
}
