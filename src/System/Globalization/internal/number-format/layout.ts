// The pieces that standard and custom formats share.
import type { NumberSymbols } from "./symbols.js";

/** Puts the separator between groups of digits. The last size repeats, unless it is 0. */
export function groupDigits(whole: string, sizes: readonly number[], separator: string): string {
  let grouped = "";
  let end = whole.length;
  let size = sizes[0] ?? 0;
  for (let next = 1; size > 0 && end > size; next++) {
    grouped = separator + whole.slice(end - size, end) + grouped;
    end -= size;
    if (next < sizes.length) size = sizes[next] as number;
  }
  return whole.slice(0, end) + grouped;
}

export function exponentText(
  letter: string,
  exponent: number,
  minDigits: number,
  showsPlus: boolean,
  symbols: NumberSymbols,
): string {
  const sign = exponent < 0 ? symbols.NegativeSign : showsPlus ? symbols.PositiveSign : "";
  return letter + sign + String(Math.abs(exponent)).padStart(minDigits, "0");
}

/** Fills in one of the layouts of symbols.ts. */
export function applyLayout(
  layout: string | undefined,
  number: string,
  symbol: string,
  symbols: NumberSymbols,
): string {
  if (layout === "-#") return symbols.NegativeSign + number;
  let text = "";
  for (const part of layout ?? "#") {
    text += part === "#" ? number : part === "-" ? symbols.NegativeSign : part === "$" ? symbol : part;
  }
  return text;
}
