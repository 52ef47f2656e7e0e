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
  if (letter === "X" && typeof value === "number" && bits === 32) {
    return hexadecimal(value, specifier.isLowerCase ? "0123456789abcdef" : "0123456789ABCDEF", precision);
  }
  if (letter === "X" || letter === "B") {
    const text = (value < 0 ? BigInt.asUintN(bits, BigInt(value)) : value).toString(letter === "X" ? 16 : 2);
    return (specifier.isLowerCase ? text : text.toUpperCase()).padStart(precision, "0");
  }
  return formatDigits(integerDigits(value), specifier, symbols, false);
}

/** Several times quicker than `toString(16)` and `toUpperCase`, which both call into the engine. */
function hexadecimal(value: number, digits: string, minLength: number): string {
  let text = digits.charAt(value & 15);
  for (let rest = value >>> 4; rest !== 0; rest >>>= 4) text = digits.charAt(rest & 15) + text;
  return text.length < minLength ? text.padStart(minLength, "0") : text;
}
