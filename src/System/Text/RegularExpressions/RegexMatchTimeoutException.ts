import { describe } from "../../internal/runtime/describe.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { TimeoutException } from "../../TimeoutException.js";
import { TimeSpan } from "../../TimeSpan.js";

/** Matching took longer than the Regex allows. */
export class RegexMatchTimeoutException extends TimeoutException {
  static override [fullName] = "System.Text.RegularExpressions.RegexMatchTimeoutException";

  readonly #input: string = "";
  readonly #pattern: string = "";
  readonly #matchTimeout = new TimeSpan(-1n);

  /** Gives a message and a cause. */
  constructor(message?: string | null, inner?: unknown);
  /** Gives the search that ran out of time. */
  constructor(regexInput: string, regexPattern: string, matchTimeout: TimeSpan);
  constructor(first?: string | null, second?: unknown, matchTimeout?: TimeSpan) {
    super(
      matchTimeout
        ? `Matching the pattern ${describe(second)} took longer than its timeout of ${matchTimeout.TotalMilliseconds} ms. ` +
            "Nested quantifiers are the usual cause; RegexOptions.NonBacktracking takes linear time."
        : first,
      matchTimeout ? null : second,
    );
    if (!matchTimeout) return;
    this.#input = first as string;
    this.#pattern = second as string;
    this.#matchTimeout = matchTimeout;
  }

  /** The text that was being searched, or an empty string. */
  get Input(): string {
    return this.#input;
  }

  /** The pattern, or an empty string. */
  get Pattern(): string {
    return this.#pattern;
  }

  /** The time that was allowed. It is minus one tick when none was given. */
  get MatchTimeout(): TimeSpan {
    return this.#matchTimeout;
  }
}
