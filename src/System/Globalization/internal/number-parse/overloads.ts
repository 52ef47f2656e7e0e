// Parse and TryParse, whose overloads are the same for every number type.
import { ArgumentException } from "../../../ArgumentException.js";
import { FormatException } from "../../../FormatException.js";
import type { IFormatProvider } from "../../../IFormatProvider.js";
import { OverflowException } from "../../../OverflowException.js";
import { describe } from "../../../internal/runtime/describe.js";
import { checkRef, checkString } from "../../../internal/runtime/guards.js";
import type { NumberSymbols } from "../number-format/symbols.js";
import { numberSymbolsOf } from "../../NumberFormatInfo.js";
import { NumberStyles } from "../../NumberStyles.js";

export type ParseFailure = "malformed" | "overflow";

export interface NumberParser<T extends number | bigint | object> {
  readonly typeName: string;
  readonly zero: T;
  readonly defaultStyles: NumberStyles;
  /** Whether the hexadecimal and binary styles apply. */
  readonly readsBits: boolean;
  parse(text: string, styles: NumberStyles, symbols: NumberSymbols): T | ParseFailure;
}

/** `Parse(s)`, `Parse(s, provider)`, `Parse(s, style)` and `Parse(s, style, provider)`. */
export function parseWith<T extends number | bigint | object>(
  parser: NumberParser<T>,
  s: unknown,
  second: unknown,
  third: unknown,
): T {
  checkString(s, "s");
  const value = attempt(parser, s, second, third);
  if (typeof value !== "string") return value;
  if (value === "overflow") throw new OverflowException(`${describe(s)} does not fit the type ${parser.typeName}.`);
  throw new FormatException(
    `Cannot read ${describe(s)} as ${parser.typeName}: it is not a number in the style and culture asked for.`,
  );
}

/** The same overloads, each with a `result` at the end. */
export function tryParseWith<T extends number | bigint | object>(
  parser: NumberParser<T>,
  s: unknown,
  second: unknown,
  third: unknown,
  fourth: unknown,
): boolean {
  const result = fourth ?? third ?? second;
  checkRef(result, "result");
  if (s != null) checkString(s, "s");
  const value = attempt(parser, s ?? "", second === result ? null : second, third === result ? null : third);
  result.value = typeof value === "string" ? parser.zero : value;
  return typeof value !== "string";
}

function attempt<T extends number | bigint | object>(
  parser: NumberParser<T>,
  text: string,
  second: unknown,
  third: unknown,
): T | ParseFailure {
  if (typeof second !== "number")
    return parser.parse(text, parser.defaultStyles, numberSymbolsOf(second as IFormatProvider | null));
  // As a callback of `map`, Parse gets an index and the array, which are no style and provider.
  if (Array.isArray(third)) return attempt(parser, text, null, null);
  checkStyles(second, parser);
  return parser.parse(text, second, numberSymbolsOf(third as IFormatProvider | null));
}

function checkStyles(styles: number, { readsBits, typeName }: NumberParser<number | bigint | object>): void {
  if ((styles & NumberStyles.Any) === styles) return;
  const radix = styles & ~(NumberStyles.AllowLeadingWhite | NumberStyles.AllowTrailingWhite);
  if (readsBits && (radix === NumberStyles.AllowHexSpecifier || radix === NumberStyles.AllowBinarySpecifier)) return;
  const rule = "Hexadecimal and binary are for integers, and combine only with white space.";
  throw new ArgumentException(`${styles} is not a set of NumberStyles for ${typeName}. ${rule}`, "style");
}
