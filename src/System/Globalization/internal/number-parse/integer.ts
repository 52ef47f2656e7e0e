import { toDigits } from "../number-format/digits.js";
import type { NumberSymbols } from "../number-format/symbols.js";
import { NumberStyles } from "../../NumberStyles.js";
import type { ParseFailure } from "./overloads.js";
import { scanNumber } from "./scanner.js";

export interface IntegerRange {
  readonly bits: number;
  readonly min: bigint;
  readonly max: bigint;
}

const MAX_DIGITS = 20;

export function parseInteger(
  text: string,
  range: IntegerRange,
  styles: NumberStyles,
  symbols: NumberSymbols,
): bigint | ParseFailure {
  if (styles & NumberStyles.AllowHexSpecifier)
    return parseBits(text, range, styles, /^([\t-\r ]*)([\da-f]+)([\t-\r ]*)\0*$/i, "0x");
  if (styles & NumberStyles.AllowBinarySpecifier)
    return parseBits(text, range, styles, /^([\t-\r ]*)([01]+)([\t-\r ]*)\0*$/, "0b");

  const scanned = scanNumber(text, styles, symbols);
  if (!scanned) return "malformed";
  const { negative, text: digits, scale } = toDigits(scanned.negative, scanned.digits, scanned.exponent);
  // .NET reports a fraction as an overflow, and for an unsigned type "-0.0" too, though not "-0".
  if (scale > MAX_DIGITS || scale < digits.length || (negative && scanned.hasPoint && range.min === 0n))
    return "overflow";
  const magnitude = BigInt(digits.padEnd(scale, "0"));
  const value = negative ? -magnitude : magnitude;
  return value < range.min || value > range.max ? "overflow" : value;
}

/** Hexadecimal and binary digits give the bits of the value, so that `FF` is -1 for an SByte. */
function parseBits(
  text: string,
  range: IntegerRange,
  styles: NumberStyles,
  shape: RegExp,
  prefix: string,
): bigint | ParseFailure {
  const [, leading, digits, trailing] = shape.exec(text) ?? [];
  if (digits === undefined) return "malformed";
  if (
    (leading && !(styles & NumberStyles.AllowLeadingWhite)) ||
    (trailing && !(styles & NumberStyles.AllowTrailingWhite))
  )
    return "malformed";
  const significant = digits.replace(/^0+/, "");
  if (significant.length > range.bits) return "overflow"; // A bigint has a limit too.
  const value = BigInt(prefix + (significant || "0"));
  if (value > range.max - range.min) return "overflow";
  return range.min < 0n ? BigInt.asIntN(range.bits, value) : value;
}
