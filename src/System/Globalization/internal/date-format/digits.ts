const pairs: string[] = [];

/** A non-negative integer, with leading zeros to make up `width`. */
export function padded(value: number, width: number): string {
  if (width === 2 && value < 100) return (pairs[value] ??= String(value).padStart(2, "0"));
  const digits = String(value);
  return digits.length >= width ? digits : digits.padStart(width, "0");
}

/** The first `count` decimals of a second, from its ticks. */
export function decimals(ticks: number, count: number): string {
  return padded(ticks, 7).slice(0, count);
}

/** Like `decimals`, less the zeros at the end. */
export function significantDecimals(ticks: number, count: number): string {
  return decimals(ticks, count).replace(/0+$/, "");
}
