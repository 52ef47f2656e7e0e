// The timeout and the token that a wait may be given.
import { ArgumentOutOfRangeException } from "../../../ArgumentOutOfRangeException.js";
import { cancellation, CancellationToken } from "../../../internal/cancellation/token.js";
import { checkRange, INT32_MAX, wrongType } from "../../../internal/runtime/guards.js";
import { TimeSpan } from "../../../TimeSpan.js";
import type { Condition } from "./blocking.js";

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

export function checkToken(value: unknown, name = "cancellationToken"): asserts value is CancellationToken {
  if (!(value instanceof CancellationToken)) throw wrongType(value, name, "a CancellationToken");
}

export type WaitLimit = number | TimeSpan | CancellationToken;

/** Sorts out the arguments `()`, `(timeout)`, `(token)` and `(timeout, token)`. */
export function waitLimits(
  first: WaitLimit = -1,
  second: CancellationToken = CancellationToken.None,
): [timeout: number, token: CancellationToken] {
  if (first instanceof CancellationToken) return [Infinity, first];
  checkToken(second);
  return [millisecondsOf(first), second];
}

/** Asks for this thread to be woken by cancellation. Returns the longest that it may sleep. */
export function watchToken(token: CancellationToken): number {
  const source = token[cancellation];
  return typeof source === "boolean" ? Infinity : source.watch();
}

/** The condition, but with attempts that throw OperationCanceledException once the token is cancelled. */
export function unlessCanceled(condition: Condition, token: CancellationToken): Condition {
  if (!token.CanBeCanceled) return condition;
  return {
    ...condition,
    watch: () => Math.min(condition.watch(), watchToken(token)),
    attempt() {
      token.ThrowIfCancellationRequested();
      return condition.attempt();
    },
  };
}
