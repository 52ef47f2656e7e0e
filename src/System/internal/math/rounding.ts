// Rounds doubles as .NET does, which JavaScript's Math.round does not: it sends every tie up.
import { tenTo } from "../decimal/representation.js";
import { checkEnum } from "../../Enum.js";
import { MidpointRounding } from "../../MidpointRounding.js";
import { checkRange } from "../runtime/guards.js";
import { copySign } from "./float-bits.js";

const MAX_DIGITS = 15;

export function roundToEven(value: number): number {
  const nearest = Math.round(value);
  return nearest - value === 0.5 && nearest % 2 !== 0 ? nearest - 1 : nearest;
}

function roundToWhole(value: number, mode: MidpointRounding): number {
  switch (mode) {
    case MidpointRounding.ToEven:
      return roundToEven(value);
    case MidpointRounding.AwayFromZero:
      return value < 0 ? -Math.round(-value) : Math.round(value);
    case MidpointRounding.ToZero:
      return Math.trunc(value);
    case MidpointRounding.ToNegativeInfinity:
      return Math.floor(value);
    default:
      return Math.ceil(value);
  }
}

/** Scales, rounds and scales back, all in doubles. */
export function roundDouble(value: number, digits: unknown, mode: unknown): number {
  checkRange(digits, 0, MAX_DIGITS, "digits");
  checkMode(mode);
  return Math.abs(value) < 1e16 ? roundToWhole(value * tenTo(digits), mode) / tenTo(digits) : value;
}

export function checkMode(mode: unknown): asserts mode is MidpointRounding {
  // The two usual modes skip the search through the enum's members.
  if (mode !== MidpointRounding.ToEven && mode !== MidpointRounding.AwayFromZero)
    checkEnum(mode, MidpointRounding, "mode");
}

/** The remainder after the nearest multiple of `y`, in the steps by which .NET rounds it. */
export function nearestRemainder(x: number, y: number): number {
  const near = x % y;
  if (near === 0 || Number.isNaN(near)) return near;
  const far = near - copySign(y, x);
  if (Math.abs(far) !== Math.abs(near)) return Math.abs(far) < Math.abs(near) ? far : near;
  return Math.abs(roundToEven(x / y)) > Math.abs(x / y) ? far : near;
}
