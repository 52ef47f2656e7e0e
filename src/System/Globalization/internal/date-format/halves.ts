// DateOnly and TimeOnly each take half of a DateTime's formats.
import { DateTimeKind } from "../../../DateTimeKind.js";
import type { Ticks } from "../../../internal/time/ticks.js";
import { formatDate, formatInvariant } from "./format.js";
import { badFormat } from "./pattern.js";
import type { DateSymbols } from "./symbols.js";

export interface Half {
  readonly name: string;
  /** The standard formats that it shares with DateTime, with its default first. */
  readonly letters: string;
  /** Its own patterns for `o` and `r`. */
  readonly roundTrip: string;
  readonly rfc1123: string;
  /** The custom specifiers that belong to the other half. */
  readonly refused: RegExp;
}

export const DATE_HALF: Half = {
  name: "DateOnly",
  letters: "dDmMyY",
  roundTrip: "yyyy'-'MM'-'dd",
  rfc1123: "ddd, dd MMM yyyy",
  refused: /[:tfFhHmszK'"]/,
};

export const TIME_HALF: Half = {
  name: "TimeOnly",
  letters: "tT",
  roundTrip: "HH':'mm':'ss'.'fffffff",
  rfc1123: "HH':'mm':'ss",
  refused: /[dMy/zk'"]/,
};

export function invariantPattern(half: Half, format: string): string | undefined {
  if (format === "o" || format === "O") return half.roundTrip;
  return format === "r" || format === "R" ? half.rfc1123 : undefined;
}

export function formatHalf(half: Half, clock: Ticks, format: string, symbols: DateSymbols): string {
  const pattern = invariantPattern(half, format);
  if (pattern !== undefined) return formatInvariant(clock, DateTimeKind.Unspecified, pattern);
  const isValid =
    format.length <= 1
      ? half.letters.includes(format)
      : !half.refused.test(format.replace(/\\.|'[^']*'|"[^"]*"/gs, ""));
  if (!isValid) throw badFormat(format, `it asks for what a ${half.name} does not have`);
  return formatDate(clock, DateTimeKind.Unspecified, format || half.letters.charAt(0), symbols);
}
