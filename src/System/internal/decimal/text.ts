// Formats and parses a Decimal.
import type { Decimal } from "../../Decimal.js";
import { toDigits } from "../../Globalization/internal/number-format/digits.js";
import type { Specifier } from "../../Globalization/internal/number-format/specifier.js";
import { formatDigits, formatGeneral } from "../../Globalization/internal/number-format/standard.js";
import type { NumberSymbols } from "../../Globalization/internal/number-format/symbols.js";
import type { NumberParser, ParseFailure } from "../../Globalization/internal/number-parse/overloads.js";
import { plainInteger } from "../../Globalization/internal/number-parse/plain.js";
import { scanNumber } from "../../Globalization/internal/number-parse/scanner.js";
import { NumberStyles } from "../../Globalization/NumberStyles.js";
import { coefficient, make, MAX_DIGITS, MAX_SCALE, plainText, scale } from "./representation.js";
import { fit } from "./rounding.js";

export function formatDecimal(value: Decimal, specifier: Specifier, symbols: NumberSymbols): string {
  const isGeneral = specifier.letter === "G" || specifier.letter === "R";
  if (isGeneral && specifier.precision < 0)
    return plainText(value, symbols.NegativeSign, symbols.NumberDecimalSeparator);
  const signed = value[coefficient];
  const digits = toDigits(signed < 0, String(signed < 0 ? -signed : signed), -value[scale]);
  if (isGeneral && specifier.precision === 0) return formatGeneral(digits, MAX_DIGITS, specifier, symbols, false);
  return formatDigits(digits, specifier, symbols, false);
}

/** The Decimal nearest to `digits` x 10^`exponent`, or null when that is too large. The digits may be any number. */
export function fromDigits(negative: boolean, digits: string, exponent: number): Decimal | null {
  const { text, scale: wholeDigits } = toDigits(negative, digits, exponent);
  if (wholeDigits > MAX_DIGITS) return null;
  if (text === "" || wholeDigits < -MAX_SCALE) {
    return make(negative ? -0 : 0, Math.min(Math.max(-exponent, 0), MAX_SCALE));
  }
  // Two decimals more than can be kept settle the rounding, if the second stands for all that follow it.
  const places = Math.min(Math.max(-exponent, 0), MAX_SCALE + 2);
  const count = wholeDigits + places;
  const kept = text.length > count ? `${text.slice(0, count - 1)}1` : text.padEnd(count, "0");
  return fit(negative, BigInt(kept), places);
}

/** The fast path for the usual text, such as "-12.50". Null leaves the text to the scanner. */
function plainDecimal(text: string, symbols: NumberSymbols): Decimal | null {
  const point = symbols.NumberDecimalSeparator === "." ? text.indexOf(".") : -1;
  if (point === 0) return null;
  const signed = plainInteger(point < 0 ? text : text.slice(0, point) + text.slice(point + 1), symbols);
  // Zero is left to the scanner too, which keeps its sign.
  return signed ? make(signed, point < 0 ? 0 : text.length - point - 1) : null;
}

export const decimalParser: NumberParser<Decimal> = {
  typeName: "Decimal",
  get zero() {
    return make(0, 0);
  },
  defaultStyles: NumberStyles.Number,
  readsBits: false,
  parse(text, styles, symbols): Decimal | ParseFailure {
    const plain = styles === NumberStyles.Number ? plainDecimal(text, symbols) : null;
    if (plain) return plain;
    const scanned = scanNumber(text, styles, symbols);
    if (!scanned) return "malformed";
    return fromDigits(scanned.negative, scanned.digits, scanned.exponent) ?? "overflow";
  },
};
