import { nameFlags } from "../internal/types/declarations.js";

/** How the text of a date is read. Combine them with `|`. */
export enum DateTimeStyles {
  /** A text with a zone gives local time, and one without gives an unspecified kind. */
  None = 0,
  /** `ParseExact` skips white space at the start. */
  AllowLeadingWhite = 1,
  /** `ParseExact` skips white space at the end. */
  AllowTrailingWhite = 2,
  /** `ParseExact` skips white space between the parts. */
  AllowInnerWhite = 4,
  /** `ParseExact` skips white space anywhere, as `Parse` always does. */
  AllowWhiteSpaces = 7,
  /** A time without a date falls on 0001-01-01 rather than today. */
  NoCurrentDateDefault = 8,
  /** A time whose zone is given or assumed is converted to UTC rather than to local time. */
  AdjustToUniversal = 16,
  /** A text without a zone is in local time. */
  AssumeLocal = 32,
  /** A text without a zone is in UTC. */
  AssumeUniversal = 64,
  /** A text that ends in `Z` stays in UTC, so that the `o` format gives back its kind. */
  RoundtripKind = 128,
}

nameFlags(DateTimeStyles, "System.Globalization.DateTimeStyles");
