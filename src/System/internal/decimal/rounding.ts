// Drops decimals: those that the caller does not want, and those for which there is no room.
import type { Decimal } from "../../Decimal.js";
import { MidpointRounding } from "../../MidpointRounding.js";
import {
  bigTenTo,
  coefficient,
  compose,
  isNegative,
  magnitudeOf,
  make,
  MAX_COEFFICIENT,
  MAX_DIGITS,
  MAX_SCALE,
  scale,
  tenTo,
} from "./representation.js";

/** Whether a magnitude that lost something steps up. `pastHalf` has the sign of the loss less half a step. */
function stepsUp(mode: MidpointRounding, negative: boolean, pastHalf: number, isOdd: boolean): boolean {
  if (mode === MidpointRounding.ToEven) return pastHalf > 0 || (pastHalf === 0 && isOdd);
  if (mode === MidpointRounding.AwayFromZero) return pastHalf >= 0;
  return mode === (negative ? MidpointRounding.ToNegativeInfinity : MidpointRounding.ToPositiveInfinity);
}

/** A magnitude divided by a positive divisor, and rounded. */
export function divideRounded(
  magnitude: bigint,
  divisor: bigint,
  mode = MidpointRounding.ToEven,
  negative = false,
): bigint {
  const kept = magnitude / divisor;
  const lost = magnitude - kept * divisor;
  if (lost === 0n) return kept;
  return stepsUp(mode, negative, Number(2n * lost - divisor), (kept & 1n) === 1n) ? kept + 1n : kept;
}

/** A value with fewer decimals than `places` stays as it is. */
export function round(value: Decimal, places: number, mode: MidpointRounding): Decimal {
  const dropped = value[scale] - places;
  if (dropped <= 0) return value;
  const signed = value[coefficient];
  if (typeof signed !== "number" || signed === 0) return roundInBigInt(value, places, mode);

  const magnitude = Math.abs(signed);
  const step = tenTo(dropped);
  // The quotient of a safe integer is never rounded up to a whole number, so its floor is exact.
  let kept = Math.floor(magnitude / step);
  const lost = magnitude - kept * step;
  if (lost !== 0 && stepsUp(mode, signed < 0, 2 * lost - step, (kept & 1) === 1)) kept++;
  return make(signed < 0 ? -kept : kept, places);
}

function roundInBigInt(value: Decimal, places: number, mode: MidpointRounding): Decimal {
  const negative = isNegative(value);
  return compose(negative, divideRounded(magnitudeOf(value), bigTenTo(value[scale] - places), mode, negative), places);
}

/** The nearest Decimal to an exact result, with as many of its decimals as fit. Null when its whole part does not. */
export function fit(negative: boolean, magnitude: bigint, places: number): Decimal | null {
  if (magnitude <= MAX_COEFFICIENT && places <= MAX_SCALE) return compose(negative, magnitude, places);
  const surplusDigits = String(magnitude).length - MAX_DIGITS;
  for (let dropped = Math.max(places - MAX_SCALE, surplusDigits, 1); dropped <= places; dropped++) {
    const kept = divideRounded(magnitude, bigTenTo(dropped));
    if (kept <= MAX_COEFFICIENT) return compose(negative, kept, places - dropped);
  }
  return null;
}
