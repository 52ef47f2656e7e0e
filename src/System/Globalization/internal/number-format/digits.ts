/** A finite number in decimal: 0.`text` × 10^`scale`. Every type is formatted from, and parsed to, this form. */
export interface Digits {
  readonly negative: boolean;
  /** The significant digits, with no zero at either end. Empty for zero. */
  readonly text: string;
  /** How many digits stand before the decimal point. 0 for zero. */
  readonly scale: number;
}

/** Each is exact, which `10 ** n` need not be. */
export const POWERS_OF_TEN = [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

const ZERO = 0x30;
const FIVE = 0x35;
const NINE = 0x39;

/** The number `digits` × 10^`exponent`. The digits may have zeros at either end. */
export function toDigits(negative: boolean, digits: string, exponent: number): Digits {
  let start = 0;
  let end = digits.length;
  while (start < end && digits.charCodeAt(end - 1) === ZERO) end--;
  while (start < end && digits.charCodeAt(start) === ZERO) start++;
  return { negative, text: digits.slice(start, end), scale: start === end ? 0 : digits.length - start + exponent };
}

export function integerDigits(value: number | bigint): Digits {
  return toDigits(value < 0, String(value < 0 ? -value : value), 0);
}

/** Keeps `count` significant digits. A tie goes away from zero, or to the even digit. The sign stays, even on zero. */
export function roundDigits(number: Digits, count: number, tiesToEven = false): Digits {
  const { negative, text, scale } = number;
  if (count >= text.length) return number;
  if (count < 0) return toDigits(negative, "", 0);
  const next = text.charCodeAt(count);
  const isTie = next === FIVE && count + 1 === text.length;
  const staysEven = isTie && tiesToEven && (count === 0 || text.charCodeAt(count - 1) % 2 === 0);
  if (next < FIVE || staysEven) return toDigits(negative, text.slice(0, count), scale - count);

  let last = count - 1;
  while (last >= 0 && text.charCodeAt(last) === NINE) last--;
  if (last < 0) return { negative, text: "1", scale: scale + 1 };
  return { negative, text: text.slice(0, last) + String.fromCharCode(text.charCodeAt(last) + 1), scale };
}

/** Orders by size, without regard to sign. */
export function compareMagnitudes(a: Digits, b: Digits): number {
  if (a.text === "" || b.text === "") return a.text.length - b.text.length;
  return a.scale - b.scale || (a.text < b.text ? -1 : a.text > b.text ? 1 : 0);
}
