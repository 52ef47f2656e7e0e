import { nameFlags } from "../internal/types/declarations.js";

/** What a number's text may hold besides digits. Combine them with `|`. */
export enum NumberStyles {
  /** Digits alone. */
  None = 0,
  /** White space at the start. */
  AllowLeadingWhite = 1,
  /** White space at the end. */
  AllowTrailingWhite = 2,
  /** A sign before the digits. */
  AllowLeadingSign = 4,
  /** A sign after the digits. */
  AllowTrailingSign = 8,
  /** Parentheses, which make the number negative. */
  AllowParentheses = 16,
  /** A decimal separator. An integer's decimals must be zeros. */
  AllowDecimalPoint = 32,
  /** Group separators, anywhere between the first digit and the decimal separator. */
  AllowThousands = 64,
  /** An exponent, such as `E-3`. */
  AllowExponent = 128,
  /** The currency symbol. The currency's separators then apply. */
  AllowCurrencySymbol = 256,
  /** The digits are hexadecimal, with no `0x`. It combines only with white space. */
  AllowHexSpecifier = 512,
  /** The digits are binary, with no `0b`. It combines only with white space. */
  AllowBinarySpecifier = 1024,
  /** White space and a leading sign: the default for integers. */
  Integer = 7,
  /** White space and hexadecimal digits. */
  HexNumber = 515,
  /** White space and binary digits. */
  BinaryNumber = 1027,
  /** White space, a sign on either side, and both separators: the default for Decimal. */
  Number = 111,
  /** White space, a leading sign, a decimal separator and an exponent. */
  Float = 167,
  /** Everything decimal but an exponent. */
  Currency = 383,
  /** Everything decimal. */
  Any = 511,
}

nameFlags(NumberStyles, "System.Globalization.NumberStyles");
