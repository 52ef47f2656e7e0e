// The fast path for the usual texts, "-123" and "12.75". Each returns NaN to leave the text to the scanner.
import { POWERS_OF_TEN } from "../number-format/digits.js";
import type { NumberSymbols } from "../number-format/symbols.js";

const [MINUS, POINT, ZERO] = [0x2d, 0x2e, 0x30];

/** So many digits always make a safe integer. */
const SAFE_DIGITS = 15;

export function plainInteger(text: string, symbols: NumberSymbols): number {
  const { length } = text;
  const start = length > 1 && text.charCodeAt(0) === MINUS && symbols.NegativeSign === "-" ? 1 : 0;
  if (length === 0 || length > SAFE_DIGITS) return NaN;
  let value = 0;
  for (let i = start; i < length; i++) {
    const digit = text.charCodeAt(i) - ZERO;
    if (digit < 0 || digit > 9) return NaN;
    value = value * 10 + digit;
  }
  return start === 1 ? 0 - value : value;
}

export function plainDouble(text: string, symbols: NumberSymbols): number {
  const { length } = text;
  const start = length > 1 && text.charCodeAt(0) === MINUS && symbols.NegativeSign === "-" ? 1 : 0;
  if (length === 0 || length - start > SAFE_DIGITS) return NaN;
  let value = 0;
  let decimals = 0;
  for (let i = start; i < length; i++) {
    const digit = text.charCodeAt(i) - ZERO;
    if (digit >= 0 && digit <= 9) value = value * 10 + digit;
    else if (digit === POINT - ZERO && decimals === 0 && i + 1 < length && symbols.NumberDecimalSeparator === ".")
      decimals = length - i - 1;
    else return NaN;
  }
  if (start === 1 && value === 0) return NaN; // The sign of zero depends on the profile.
  // Both operands are exact, so the one division rounds correctly.
  return (start === 1 ? -value : value) / (POWERS_OF_TEN[decimals] as number);
}
