import { integerDigits } from "./digits.js";
import type { Specifier } from "./specifier.js";
import { formatDigits } from "./standard.js";
import type { NumberSymbols } from "./symbols.js";

/** Whether the format is `D`, `X` or `B`. */
export function isIntegerOnly({ letter }: Specifier): boolean {
  return letter === "D" || letter === "X" || letter === "B";
}

/** Formats an integer. `bits` is the width of its type, which shows when a negative one is in hexadecimal or binary. */
export function formatInteger(
  value: number | bigint,
  bits: number,
  specifier: Specifier,
  symbols: NumberSymbols,
): string {
  const { letter, precision } = specifier;
  if (letter === "D" || ((letter === "G" || letter === "R") && precision <= 0)) {
    return value < 0
      ? symbols.NegativeSign + String(-value).padStart(precision, "0")
      : String(value).padStart(precision, "0");
  }
  if (letter === "X" || letter === "B") {
    const text = (value < 0 ? BigInt.asUintN(bits, BigInt(value)) : value).toString(letter === "X" ? 16 : 2);
    return (specifier.isLowerCase ? text : text.toUpperCase()).padStart(precision, "0");
  }
  return formatDigits(integerDigits(value), specifier, symbols, false);
}
