// The fast path, for operands whose coefficients are safe integers: doubles while they are exact, and then BigInt.
import type { Decimal } from "../../Decimal.js";
import type { Path } from "./arithmetic.js";
import {
  bigTenTo,
  coefficient,
  coefficientAt,
  composeShortest,
  make,
  MAX_COEFFICIENT,
  MAX_SCALE,
  scale,
  tenTo,
} from "./representation.js";
import { divideRounded, fit } from "./rounding.js";

/** Just above log10(2^96), so that a count of digits estimated from it is never too low. */
const CAPACITY = 28.898879584;

const fitSigned = (exact: bigint, places: number): Decimal | null =>
  fit(exact < 0n, exact < 0n ? -exact : exact, places);

function sum(a: Decimal, b: Decimal): Decimal | null {
  const places = Math.max(a[scale], b[scale]);
  const x = (a[coefficient] as number) * tenTo(places - a[scale]);
  const y = (b[coefficient] as number) * tenTo(places - b[scale]);
  return Math.abs(x) + Math.abs(y) <= Number.MAX_SAFE_INTEGER ? make(x + y, places) : sumInBigInt(a, b, places);
}

function sumInBigInt(a: Decimal, b: Decimal, places: number): Decimal | null {
  return fitSigned(coefficientAt(a, places) + coefficientAt(b, places), places);
}

function product(a: Decimal, b: Decimal): Decimal | null {
  const places = a[scale] + b[scale];
  const signed = (a[coefficient] as number) * (b[coefficient] as number);
  const fits = Math.abs(signed) <= Number.MAX_SAFE_INTEGER && places <= MAX_SCALE;
  return fits ? make(signed, places) : productInBigInt(a, b, places);
}

function productInBigInt(a: Decimal, b: Decimal, places: number): Decimal | null {
  return fitSigned(BigInt(a[coefficient]) * BigInt(b[coefficient]), places);
}

function quotient(a: Decimal, b: Decimal): Decimal | null {
  const ratio = (a[coefficient] as number) / (b[coefficient] as number);
  const places = a[scale] - b[scale];
  // The ratio of two safe integers is only whole when the division is exact.
  if (Number.isInteger(ratio)) {
    return places >= 0 ? make(ratio, places) : fitSigned(BigInt(ratio) * bigTenTo(-places), 0);
  }

  const dividend = Math.abs(a[coefficient] as number);
  const divisor = Math.abs(b[coefficient] as number);
  const room = Math.floor(CAPACITY - Math.log10(Math.abs(ratio)));
  for (let extra = Math.min(room, MAX_SCALE - places); places + extra >= 0; extra--) {
    const magnitude = scaledQuotient(dividend, extra, divisor);
    if (magnitude <= MAX_COEFFICIENT) return composeShortest(ratio < 0, magnitude, places + extra);
  }
  return null;
}

/** `dividend` x 10^`exponent` / `divisor`, with ties to even. */
function scaledQuotient(dividend: number, exponent: number, divisor: number): bigint {
  const scaled = BigInt(dividend) * bigTenTo(exponent);
  const big = BigInt(divisor);
  // A tie needs more factors of two in the divisor than the power of ten has. Without one, adding half will do.
  const mayTie = (divisor & ((2 << Math.min(exponent, 29)) - 1)) === 0;
  return mayTie ? divideRounded(scaled, big) : (scaled + big / 2n) / big;
}

function remainder(a: Decimal, b: Decimal): Decimal {
  const places = Math.max(a[scale], b[scale]);
  // It is no larger than either operand, one of which is at its own scale, so it is a safe integer.
  const signed = Number(coefficientAt(a, places) % coefficientAt(b, places));
  return make(signed === 0 && a[coefficient] < 0 ? -0 : signed, places);
}

export const narrow: Path = { sum, product, quotient, remainder };
