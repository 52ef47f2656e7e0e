// The timeout that a wait may be given.
import { ArgumentOutOfRangeException } from "../../../ArgumentOutOfRangeException.js";
import { checkRange, INT32_MAX, wrongType } from "../../../internal/runtime/guards.js";
import { TimeSpan } from "../../../TimeSpan.js";

/** The most that a timer or a delay can last. */
export const LONGEST_DELAY = 2 ** 32 - 2;

/** Reads milliseconds or a TimeSpan, each under its own parameter name. -1 gives Infinity. */
export function millisecondsOf(
  value: unknown,
  numberName = "millisecondsTimeout",
  spanName = "timeout",
  most = INT32_MAX,
): number {
  if (value instanceof TimeSpan) {
    const milliseconds = Math.trunc(value.TotalMilliseconds);
    if (milliseconds >= -1 && milliseconds <= most) return milliseconds === -1 ? Infinity : milliseconds;
    throw new ArgumentOutOfRangeException(
      spanName,
      `${spanName} is ${value.ToString()}, but it must be from 0 to ${most} milliseconds, or -1 for no limit.`,
    );
  }
  if (typeof value !== "number") throw wrongType(value, numberName, "milliseconds or a TimeSpan");
  checkRange(value, -1, most, numberName);
  return value === -1 ? Infinity : value;
}
