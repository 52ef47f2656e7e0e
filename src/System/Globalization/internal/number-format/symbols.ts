// The settings of a NumberFormatInfo, as the plain record that formatters and parsers read.

export const INVARIANT_SYMBOLS = {
  NumberDecimalSeparator: ".",
  NumberGroupSeparator: ",",
  NumberGroupSizes: [3],
  NumberDecimalDigits: 2,
  NumberNegativePattern: 1,
  NegativeSign: "-",
  PositiveSign: "+",
  NaNSymbol: "NaN",
  PositiveInfinitySymbol: "Infinity",
  NegativeInfinitySymbol: "-Infinity",
  PercentSymbol: "%",
  PerMilleSymbol: "\u2030",
  PercentDecimalSeparator: ".",
  PercentGroupSeparator: ",",
  PercentGroupSizes: [3],
  PercentDecimalDigits: 2,
  PercentPositivePattern: 0,
  PercentNegativePattern: 0,
  NativeDigits: ["0", "1", "2", "3", "4", "5", "6", "7", "8", "9"],
  CurrencySymbol: "\u00a4",
  CurrencyDecimalSeparator: ".",
  CurrencyGroupSeparator: ",",
  CurrencyGroupSizes: [3],
  CurrencyDecimalDigits: 2,
  CurrencyPositivePattern: 0,
  CurrencyNegativePattern: 0,
};

export type NumberSymbols = typeof INVARIANT_SYMBOLS;

// The columns of the two generated tables. Currencies vary by region and the rest by language, so they pack best apart.
export const NUMBER_FIELDS = Object.keys(INVARIANT_SYMBOLS).filter((name) => !name.startsWith("Currency"));
export const CURRENCY_FIELDS = Object.keys(INVARIANT_SYMBOLS).filter((name) => name.startsWith("Currency"));

// The layouts that the `…Pattern` settings choose from: `#` is the number, `-` the negative sign and `$` the symbol.
export const NUMBER_NEGATIVE_LAYOUTS = ["(#)", "-#", "- #", "#-", "# -"];
export const CURRENCY_POSITIVE_LAYOUTS = ["$#", "#$", "$ #", "# $"];
// prettier-ignore
export const CURRENCY_NEGATIVE_LAYOUTS = [
  "($#)", "-$#", "$-#", "$#-", "(#$)", "-#$", "#-$", "#$-", "-# $", "-$ #", "# $-", "$ #-", "$ -#", "#- $", "($ #)",
  "(# $)", "$- #",
];
export const PERCENT_POSITIVE_LAYOUTS = ["# $", "#$", "$#", "$ #"];
// prettier-ignore
export const PERCENT_NEGATIVE_LAYOUTS = [
  "-# $", "-#$", "-$#", "$-#", "$#-", "#-$", "#$-", "-$ #", "# $-", "$ #-", "$ -#", "#- $",
];
