// Waits that a CancellationToken can end.
import { cancellation, CancellationToken } from "../../../internal/cancellation/token.js";
import { wrongType } from "../../../internal/runtime/guards.js";
import type { TimeSpan } from "../../../TimeSpan.js";
import { millisecondsOf } from "./timeouts.js";
import type { Condition } from "./wait.js";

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
