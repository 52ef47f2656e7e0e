// Chooses a path for each operation, and settles what both leave open: errors, and the sign and scale of a zero.
import type { Decimal } from "../../Decimal.js";
import { DivideByZeroException } from "../../DivideByZeroException.js";
import { narrow } from "./narrow.js";
import {
  coefficient,
  coefficientAt,
  isNegative,
  magnitudeOf,
  make,
  MAX_SCALE,
  negate,
  plainText,
  scale,
  tenTo,
  tooLarge,
} from "./representation.js";
import { wide } from "./wide.js";

/** The four operations. Null means overflow. A divisor is never zero, nor is a dividend. */
export interface Path {
  sum(a: Decimal, b: Decimal): Decimal | null;
  product(a: Decimal, b: Decimal): Decimal | null;
  quotient(a: Decimal, b: Decimal): Decimal | null;
  remainder(a: Decimal, b: Decimal): Decimal;
}

const areNarrow = (a: Decimal, b: Decimal): boolean =>
  typeof a[coefficient] === "number" && typeof b[coefficient] === "number";

const zero = (negative: boolean, places: number): Decimal => make(negative ? -0 : 0, places);

export function add(a: Decimal, b: Decimal): Decimal {
  const sum = areNarrow(a, b) ? narrow.sum(a, b) : wide.sum(a, b);
  if (sum === null) throw overflow(a, "+", b);
  return sum[coefficient] === 0 ? zeroSum(a, b) : sum;
}

export function subtract(a: Decimal, b: Decimal): Decimal {
  return add(a, negate(b));
}

/** Terms that cancel leave the sign of the one with fewer decimals, and two zeros that of the one with more. */
function zeroSum(a: Decimal, b: Decimal): Decimal {
  const takesSecond = a[coefficient] === 0 ? b[scale] > a[scale] : b[scale] < a[scale];
  return zero(isNegative(takesSecond ? b : a), Math.max(a[scale], b[scale]));
}

export function multiply(a: Decimal, b: Decimal): Decimal {
  const product = areNarrow(a, b) ? narrow.product(a, b) : wide.product(a, b);
  if (product === null) throw overflow(a, "*", b);
  return product[coefficient] === 0 ? zeroProduct(a, b, product[scale]) : product;
}

/** Beyond so many decimals, a product of 64 bits cannot round to anything but zero. */
const MOST_PLACES_KEPT = MAX_SCALE + 19;

/** .NET forgets the sign and scale of a zero product in two cases, which depend on whether the factors fit 32 bits. */
function zeroProduct(a: Decimal, b: Decimal, places: number): Decimal {
  const areSmall = (magnitudeOf(a) | magnitudeOf(b)) >> 32n === 0n;
  const isBare = areSmall ? a[scale] + b[scale] > MOST_PLACES_KEPT : a[coefficient] === 0 || b[coefficient] === 0;
  return isBare ? zero(false, 0) : zero(isNegative(a) !== isNegative(b), places);
}

export function divide(a: Decimal, b: Decimal): Decimal {
  checkDivisor(a, b);
  if (a[coefficient] === 0) return zero(isNegative(a) !== isNegative(b), Math.max(a[scale] - b[scale], 0));
  const quotient = areNarrow(a, b) ? narrow.quotient(a, b) : wide.quotient(a, b);
  if (quotient === null) throw overflow(a, "/", b);
  return quotient;
}

export function remainder(a: Decimal, b: Decimal): Decimal {
  checkDivisor(a, b);
  if (compare(abs(a), abs(b)) < 0) return a;
  return areNarrow(a, b) ? narrow.remainder(a, b) : wide.remainder(a, b);
}

export function abs(value: Decimal): Decimal {
  return isNegative(value) ? negate(value) : value;
}

export function compare(a: Decimal, b: Decimal): number {
  const places = Math.max(a[scale], b[scale]);
  // Only one side is scaled up. If that makes it inexact, it is beyond the other side anyway.
  const x = areNarrow(a, b) ? (a[coefficient] as number) * tenTo(places - a[scale]) : coefficientAt(a, places);
  const y = areNarrow(a, b) ? (b[coefficient] as number) * tenTo(places - b[scale]) : coefficientAt(b, places);
  return x < y ? -1 : x > y ? 1 : 0;
}

function checkDivisor(a: Decimal, b: Decimal): void {
  if (b[coefficient] === 0) throw new DivideByZeroException(`Cannot divide ${plainText(a)} by zero.`);
}

function overflow(a: Decimal, operator: string, b: Decimal): Error {
  return tooLarge(`${plainText(a)} ${operator} ${plainText(b)}`);
}
