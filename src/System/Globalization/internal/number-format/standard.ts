// Formats digits by any specifier that integers, floats and Decimal share.
import { formatCustom } from "./custom.js";
import { roundDigits, type Digits } from "./digits.js";
import { applyLayout, exponentText, groupDigits } from "./layout.js";
import { unknownFormat, type Specifier } from "./specifier.js";
import {
  CURRENCY_NEGATIVE_LAYOUTS,
  CURRENCY_POSITIVE_LAYOUTS,
  NUMBER_NEGATIVE_LAYOUTS,
  PERCENT_NEGATIVE_LAYOUTS,
  PERCENT_POSITIVE_LAYOUTS,
  type NumberSymbols,
} from "./symbols.js";

const DEFAULT_EXPONENTIAL_DECIMALS = 6;

/** How many decimals `C`, `E`, `F`, `N` or `P` prints. */
export function decimalsOf({ letter, precision }: Specifier, symbols: NumberSymbols): number {
  if (precision >= 0) return precision;
  if (letter === "E") return DEFAULT_EXPONENTIAL_DECIMALS;
  return letter === "C"
    ? symbols.CurrencyDecimalDigits
    : letter === "P"
      ? symbols.PercentDecimalDigits
      : symbols.NumberDecimalDigits;
}

/**
 * Formats by a custom format, or by `C`, `E`, `F`, `N`, `P`, or `G` and `R` with a precision. Surplus digits round half
 * away from zero. With `signedZero`, a negative number that rounds to zero keeps its sign.
 */
export function formatDigits(
  number: Digits,
  specifier: Specifier,
  symbols: NumberSymbols,
  signedZero: boolean,
): string {
  if (specifier.custom) return formatCustom(number, specifier.custom, symbols, signedZero);
  switch (specifier.letter) {
    case "F":
    case "N":
    case "C":
      return formatFixed(number, specifier, symbols, signedZero);
    case "P":
      return formatFixed(
        { ...number, scale: number.text === "" ? 0 : number.scale + 2 },
        specifier,
        symbols,
        signedZero,
      );
    case "E":
      return formatExponential(number, specifier, symbols, signedZero);
    case "G":
    case "R":
      return formatGeneral(
        roundDigits(number, specifier.precision),
        specifier.precision,
        specifier,
        symbols,
        signedZero,
      );
    default:
      throw unknownFormat(specifier);
  }
}

const isSigned = (number: Digits, signedZero: boolean): boolean =>
  number.negative && (signedZero || number.text !== "");
/** The test of length saves a call, which most numbers do not need. */
const withZeros = (digits: string, count: number): string =>
  digits.length < count ? digits.padEnd(count, "0") : digits;
const wholePart = ({ text, scale }: Digits): string => (scale > 0 ? withZeros(text.slice(0, scale), scale) : "0");
const fraction = ({ text, scale }: Digits): string => (scale < 0 ? "0".repeat(-scale) + text : text.slice(scale));
const withDecimals = (whole: string, separator: string, decimals: string): string =>
  decimals === "" ? whole : whole + separator + decimals;

function formatFixed(number: Digits, specifier: Specifier, symbols: NumberSymbols, signedZero: boolean): string {
  const places = decimalsOf(specifier, symbols);
  const rounded = roundDigits(number, number.scale + places);
  const negative = isSigned(rounded, signedZero);
  const whole = wholePart(rounded);
  const decimals = withZeros(fraction(rounded), places);
  switch (specifier.letter) {
    case "F":
      return (negative ? symbols.NegativeSign : "") + withDecimals(whole, symbols.NumberDecimalSeparator, decimals);
    case "N": {
      const grouped = groupDigits(whole, symbols.NumberGroupSizes, symbols.NumberGroupSeparator);
      const text = withDecimals(grouped, symbols.NumberDecimalSeparator, decimals);
      return negative ? applyLayout(NUMBER_NEGATIVE_LAYOUTS[symbols.NumberNegativePattern], text, "", symbols) : text;
    }
    case "C": {
      const grouped = groupDigits(whole, symbols.CurrencyGroupSizes, symbols.CurrencyGroupSeparator);
      const layout = negative
        ? CURRENCY_NEGATIVE_LAYOUTS[symbols.CurrencyNegativePattern]
        : CURRENCY_POSITIVE_LAYOUTS[symbols.CurrencyPositivePattern];
      return applyLayout(
        layout,
        withDecimals(grouped, symbols.CurrencyDecimalSeparator, decimals),
        symbols.CurrencySymbol,
        symbols,
      );
    }
    default: {
      const grouped = groupDigits(whole, symbols.PercentGroupSizes, symbols.PercentGroupSeparator);
      const layout = negative
        ? PERCENT_NEGATIVE_LAYOUTS[symbols.PercentNegativePattern]
        : PERCENT_POSITIVE_LAYOUTS[symbols.PercentPositivePattern];
      return applyLayout(
        layout,
        withDecimals(grouped, symbols.PercentDecimalSeparator, decimals),
        symbols.PercentSymbol,
        symbols,
      );
    }
  }
}

function formatExponential(number: Digits, specifier: Specifier, symbols: NumberSymbols, signedZero: boolean): string {
  const count = decimalsOf(specifier, symbols) + 1;
  const { text, scale } = roundDigits(number, count);
  const sign = isSigned(number, signedZero) ? symbols.NegativeSign : "";
  return sign + scientific(text.padEnd(count, "0"), text === "" ? 0 : scale - 1, 3, specifier, symbols);
}

/** Prints every digit: plainly, or with an exponent when the number is tiny or has over `maxWholeDigits` whole digits. */
export function formatGeneral(
  number: Digits,
  maxWholeDigits: number,
  specifier: Specifier,
  symbols: NumberSymbols,
  signedZero: boolean,
): string {
  const sign = isSigned(number, signedZero) ? symbols.NegativeSign : "";
  if (number.scale > maxWholeDigits || number.scale < -3)
    return sign + scientific(number.text, number.scale - 1, 2, specifier, symbols);
  return sign + withDecimals(wholePart(number), symbols.NumberDecimalSeparator, fraction(number));
}

function scientific(
  digits: string,
  exponent: number,
  minDigits: number,
  specifier: Specifier,
  symbols: NumberSymbols,
): string {
  const mantissa = withDecimals(digits.charAt(0), symbols.NumberDecimalSeparator, digits.slice(1));
  return mantissa + exponentText(specifier.isLowerCase ? "e" : "E", exponent, minDigits, true, symbols);
}
