// The general path: decimal.js works out the exact result, which is then fitted to 96 bits.
import { Decimal as DecimalJs } from "decimal.js";
import type { Decimal } from "../../Decimal.js";
import type { Path } from "./arithmetic.js";
import { coefficient, isNegative, MAX_SCALE, scale, withoutTrailingZeros } from "./representation.js";
import { fit } from "./rounding.js";

/**
 * Sums and products have at most 58 digits, and so are exact. A quotient is cut here and rounded again, which is
 * harmless: unless it ends, a divisor of 29 digits cannot give 29 zeros in a row, so the cut makes no false tie.
 */
const PRECISION = 64;

let privateClone: DecimalJs.Constructor | undefined;

function widen(value: Decimal): DecimalJs {
  privateClone ??= DecimalJs.clone({ defaults: true, precision: PRECISION, rounding: DecimalJs.ROUND_DOWN });
  return new privateClone(`${value[coefficient]}e-${value[scale]}`);
}

function fitAt(exact: DecimalJs, places: number, negative = exact.isNegative()): Decimal | null {
  return fit(negative, BigInt(exact.abs().toFixed(places).replace(".", "")), places);
}

function sum(a: Decimal, b: Decimal): Decimal | null {
  return fitAt(widen(a).plus(widen(b)), Math.max(a[scale], b[scale]));
}

function product(a: Decimal, b: Decimal): Decimal | null {
  return fitAt(widen(a).times(widen(b)), a[scale] + b[scale]);
}

function quotient(a: Decimal, b: Decimal): Decimal | null {
  const exact = widen(a).dividedBy(widen(b));
  const places = Math.max(a[scale] - b[scale], 0);
  if (exact.decimalPlaces() <= a[scale] - b[scale]) return fitAt(exact, places);
  const rounded = fitAt(exact, Math.max(exact.decimalPlaces(), MAX_SCALE));
  return rounded && withoutTrailingZeros(rounded);
}

function remainder(a: Decimal, b: Decimal): Decimal {
  return fitAt(widen(a).modulo(widen(b)), Math.max(a[scale], b[scale]), isNegative(a)) as Decimal;
}

export const wide: Path = { sum, product, quotient, remainder };
