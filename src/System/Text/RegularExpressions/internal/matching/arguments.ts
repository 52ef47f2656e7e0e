// Checks the arguments that say how a Regex matches.
import { ArgumentOutOfRangeException } from "../../../../ArgumentOutOfRangeException.js";
import { checkRange, INT32_MAX, wrongType } from "../../../../internal/runtime/guards.js";
import { settings } from "../../../../internal/runtime/settings.js";
import { TimeSpan } from "../../../../TimeSpan.js";
import { RegexOptions } from "../../RegexOptions.js";

export function checkOptions(options: RegexOptions): void {
  const { Compiled, CultureInvariant, ECMAScript, IgnoreCase, Multiline, NonBacktracking, RightToLeft } = RegexOptions;
  checkRange(options, 0, 2 * NonBacktracking - 1, "options");
  if (options & ECMAScript && options & ~(ECMAScript | IgnoreCase | Multiline | Compiled | CultureInvariant)) {
    const cause = "ECMAScript combines only with IgnoreCase, Multiline, Compiled and CultureInvariant";
    throw new ArgumentOutOfRangeException("options", `options is ${options}, but ${cause}.`);
  }
  if (options & NonBacktracking && options & RightToLeft) {
    const cause = "NonBacktracking does not combine with RightToLeft";
    throw new ArgumentOutOfRangeException("options", `options is ${options}, but ${cause}.`);
  }
}

export const INFINITE_MILLISECONDS = -1;

/** The limit that applies: the one given, or else the configured default. Null for none. */
export function timeoutOf(matchTimeout: TimeSpan | undefined): TimeSpan | null {
  if (matchTimeout === undefined) {
    return settings.regexMatchTimeout === Infinity ? null : TimeSpan.FromMilliseconds(settings.regexMatchTimeout);
  }
  if (!(matchTimeout instanceof TimeSpan)) throw wrongType(matchTimeout, "matchTimeout", "a TimeSpan");
  const milliseconds = matchTimeout.TotalMilliseconds;
  if (milliseconds === INFINITE_MILLISECONDS) return null;
  if (milliseconds > 0 && milliseconds <= INT32_MAX - 1) return matchTimeout;
  const allowed = "positive and under about 24 days, or Regex.InfiniteMatchTimeout";
  throw new ArgumentOutOfRangeException(
    "matchTimeout",
    `matchTimeout is ${matchTimeout.ToString()}, but must be ${allowed}.`,
  );
}
