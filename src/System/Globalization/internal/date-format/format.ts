// `ToString` of the date types: sorts out standard formats from custom ones.
import { providerOf, type FormatOrProvider, type Provider } from "./arguments.js";
import { clampToRange } from "../../../internal/time/parts.js";
import { addMinutes, type Ticks } from "../../../internal/time/ticks.js";
import { dateSymbolsOf, invariantDateSymbols } from "../cultures/date-symbols.js";
import { formatCustom, offsetOf, type Zoning } from "./custom.js";
import { badFormat } from "./pattern.js";
import {
  expandStandard,
  INVARIANT_LETTERS,
  patternWithOffset,
  SORTABLE,
  STANDARD_LETTERS,
  standardPatterns,
} from "./standard.js";
import type { DateSymbols } from "./symbols.js";

export function symbolsOf(format: FormatOrProvider, provider: Provider): DateSymbols {
  return dateSymbolsOf(providerOf(format, provider));
}

const inUtc = (clock: Ticks, zoning: Zoning): Ticks => clampToRange(addMinutes(clock, -offsetOf(clock, zoning)));

/** Formats a DateTime or, when `zoning` is a number, a DateTimeOffset. */
export function formatDate(clock: Ticks, zoning: Zoning, format: string, symbols: DateSymbols): string {
  if (format.length > 1) return formatCustom(clock, zoning, format, symbols);
  const hasOffset = typeof zoning === "number";
  if (format === "") {
    // The default value must print even where the calendar does not reach back to it.
    if (clock.days === 0 && symbols.calendar.rules.firstDay > 0)
      return formatInvariant(clock, zoning, hasOffset ? `${SORTABLE} zzz` : SORTABLE);
    if (hasOffset) return formatCustom(clock, zoning, patternWithOffset(symbols), symbols);
  }
  if (format === "U" && hasOffset) throw badFormat(format, "a DateTimeOffset does not take it");
  const isInUtc = format === "U" || (hasOffset && (format === "r" || format === "R" || format === "u"));
  const shown = isInUtc ? inUtc(clock, zoning) : clock;
  const { pattern, symbols: used } = expandStandard(format || "G", symbols);
  return formatCustom(shown, zoning, pattern, used);
}

/** Formats in the invariant culture, as JSON and the debugger want it. */
export function formatInvariant(clock: Ticks, zoning: Zoning, pattern: string): string {
  return formatCustom(clock, zoning, pattern, invariantDateSymbols());
}

/** Formats by each pattern of a standard format or, when `format` is empty, of them all. */
export function formatEvery(clock: Ticks, zoning: Zoning, format: string, symbols: DateSymbols): string[] {
  if (format === "")
    return Array.from(STANDARD_LETTERS, (letter) => formatEvery(clock, zoning, letter, symbols)).flat();
  const patterns = format.length === 1 ? standardPatterns(symbols)[format] : undefined;
  if (!patterns) throw badFormat(format, "it is no standard format");
  if (INVARIANT_LETTERS.includes(format)) return [formatDate(clock, zoning, format, symbols)];
  const shown = format === "U" ? inUtc(clock, zoning) : clock;
  return patterns.map((pattern) => formatCustom(shown, zoning, pattern, symbols));
}
