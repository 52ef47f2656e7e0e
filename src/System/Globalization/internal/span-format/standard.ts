// The standard formats of a TimeSpan.
import { givenDateSymbols } from "../cultures/date-provider.js";
import { environmentCultureName } from "../cultures/environment.js";
import { cacheByText } from "../../../internal/runtime/bounded-cache.js";
import { field, HOUR, magnitude, MINUTE, SECOND, type Ticks } from "../../../internal/time/ticks.js";
import { numberSymbolsFor } from "../cultures/number-symbols.js";
import type { Provider } from "../date-format/arguments.js";
import { padded, significantDecimals } from "../date-format/digits.js";

/** The culture's own, whatever its NumberFormat has been set to. */
export function decimalSeparatorOf(provider: Provider): string {
  return separatorOf(givenDateSymbols(provider)?.cultureName ?? environmentCultureName()).text;
}

const separatorOf = /* @__PURE__ */ cacheByText(100, (name) => ({
  text: numberSymbolsFor(name).NumberDecimalSeparator,
}));

function partsOf(span: Ticks, hourDigits: number): { sign: string; days: number; clock: string; fraction: number } {
  const { days, rest } = magnitude(span);
  const [hours, minutes, seconds] = [field(rest, HOUR, 24), field(rest, MINUTE, 60), field(rest, SECOND, 60)];
  const clock = `${padded(hours, hourDigits)}:${padded(minutes, 2)}:${padded(seconds, 2)}`;
  return { sign: span.days < 0 ? "-" : "", days, clock, fraction: field(rest, 1, SECOND) };
}

/** `c`, which is the same in every culture. */
export function constantText(span: Ticks): string {
  const { sign, days, clock, fraction } = partsOf(span, 2);
  return sign + (days > 0 ? `${days}.` : "") + clock + (fraction > 0 ? `.${padded(fraction, 7)}` : "");
}

/** `g`, which leaves out what it can. */
export function shortText(span: Ticks, point: string): string {
  const { sign, days, clock, fraction } = partsOf(span, 1);
  return sign + (days > 0 ? `${days}:` : "") + clock + (fraction > 0 ? point + significantDecimals(fraction, 7) : "");
}

/** `G`, which leaves out nothing. */
export function longText(span: Ticks, point: string): string {
  const { sign, days, clock, fraction } = partsOf(span, 2);
  return `${sign}${days}:${clock}${point}${padded(fraction, 7)}`;
}
