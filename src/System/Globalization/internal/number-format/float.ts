import { profile } from "../../../internal/runtime/profile.js";
import type { Digits } from "./digits.js";
import {
  fixedDigits,
  nearestDouble,
  nearestSingle,
  shortestDoubleDigits,
  shortestSingleDigits,
  significantDigits,
} from "./float-digits.js";
import { GENERAL, type Specifier } from "./specifier.js";
import { decimalsOf, formatDigits, formatGeneral } from "./standard.js";
import type { NumberSymbols } from "./symbols.js";

/** What tells Single from Double, in text. */
export interface FloatPrecision {
  /** So many digits survive a trip through the type. Custom formats start from them. */
  readonly reliableDigits: number;
  /** So many digits always identify a value. */
  readonly roundTripDigits: number;
  readonly shortest: (value: number) => Digits;
  readonly nearest: (digits: Digits) => number;
}

export const DOUBLE: FloatPrecision = {
  reliableDigits: 15,
  roundTripDigits: 17,
  shortest: shortestDoubleDigits,
  nearest: nearestDouble,
};
export const SINGLE: FloatPrecision = {
  reliableDigits: 7,
  roundTripDigits: 9,
  shortest: shortestSingleDigits,
  nearest: nearestSingle,
};

export function formatFloat(value: number, type: FloatPrecision, specifier: Specifier, symbols: NumberSymbols): string {
  if (Number.isNaN(value)) return symbols.NaNSymbol;
  if (!Number.isFinite(value)) return value > 0 ? symbols.PositiveInfinitySymbol : symbols.NegativeInfinitySymbol;
  if (!profile.exactFloatDigits) return formatFromReliableDigits(value, type, specifier, symbols);

  if (specifier === GENERAL && type === DOUBLE && printsAsInJavaScript(value, symbols)) return String(value);
  if (specifier.letter === "R" || (specifier.letter === "G" && specifier.precision <= 0)) {
    return formatGeneral(type.shortest(value), type.roundTripDigits, specifier, symbols, profile.printsNegativeZero);
  }
  return formatDigits(digitsFor(value, type, specifier, symbols), specifier, symbols, profile.printsNegativeZero);
}

function printsAsInJavaScript(value: number, symbols: NumberSymbols): boolean {
  const size = Math.abs(value);
  return size >= 1e-4 && size < 1e15 && symbols.NumberDecimalSeparator === "." && symbols.NegativeSign === "-";
}

/** Just the digits that the format prints, rounded from the exact value. */
function digitsFor(value: number, type: FloatPrecision, specifier: Specifier, symbols: NumberSymbols): Digits {
  switch (specifier.letter) {
    case "F":
    case "N":
    case "C":
      return fixedDigits(value, decimalsOf(specifier, symbols));
    case "P":
      return fixedDigits(value, decimalsOf(specifier, symbols) + 2);
    case "E":
      return significantDigits(value, decimalsOf(specifier, symbols) + 1);
    case "G":
      return significantDigits(value, specifier.precision);
    default:
      return significantDigits(value, type.reliableDigits);
  }
}

/** The Framework's way: take 15 digits, or 17 when more are asked for, and round those again. */
function formatFromReliableDigits(
  value: number,
  type: FloatPrecision,
  specifier: Specifier,
  symbols: NumberSymbols,
): string {
  const { letter, precision } = specifier;
  const reliable = significantDigits(value, type.reliableDigits, false);
  const asked = letter === "E" ? precision + 1 : letter === "G" ? precision : 0;
  const needsMore = letter === "R" ? type.nearest(reliable) !== value : asked > type.reliableDigits;
  const count = needsMore ? type.roundTripDigits : type.reliableDigits;
  const digits = needsMore ? significantDigits(value, count, false) : reliable;
  if (letter === "R") return formatGeneral(digits, count, GENERAL, symbols, profile.printsNegativeZero);
  if (letter === "G" && precision <= 0)
    return formatGeneral(digits, count, specifier, symbols, profile.printsNegativeZero);
  return formatDigits(digits, specifier, symbols, profile.printsNegativeZero);
}
