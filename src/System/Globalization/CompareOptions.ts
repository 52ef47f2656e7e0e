import { nameFlags } from "../internal/types/declarations.js";

/** What a comparison of strings overlooks. Combine them with `|`, but for the two ordinal ones, which stand alone. */
export enum CompareOptions {
  /** The culture's full collation. */
  None = 0,
  /** Capital and small letters are equal. */
  IgnoreCase = 1,
  /** Accents do not count. */
  IgnoreNonSpace = 2,
  /** White space, punctuation and symbols do not count. */
  IgnoreSymbols = 4,
  /** Hiragana and katakana are equal. */
  IgnoreKanaType = 8,
  /** Half-width and full-width forms are equal. */
  IgnoreWidth = 16,
  /** Runs of digits compare as numbers, so `file9` comes before `file10`. Searches do not take it. */
  NumericOrdering = 32,
  /** By UTF-16 unit, after upper-casing each character. */
  OrdinalIgnoreCase = 0x10000000,
  /** Hyphens and apostrophes come before letters, as they do anyway. Searches do not take it. */
  StringSort = 0x20000000,
  /** By UTF-16 unit. */
  Ordinal = 0x40000000,
}

nameFlags(CompareOptions, "System.Globalization.CompareOptions");
