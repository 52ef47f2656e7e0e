// Parse, TryParse, ParseExact and TryParseExact, for any of the five time types.
import { ArgumentException } from "../../../ArgumentException.js";
import { FormatException } from "../../../FormatException.js";
import type { IFormatProvider } from "../../../IFormatProvider.js";
import { OverflowException } from "../../../OverflowException.js";
import { describe } from "../../../internal/runtime/describe.js";
import { checkRef, checkString, wrongType } from "../../../internal/runtime/guards.js";
import type { DateSymbols } from "../date-format/symbols.js";
import type { Failure } from "./reading.js";

/** The one failure that is an OverflowException. */
export const TOO_LARGE: Failure = "one of its numbers is too large";

export interface Parser<T extends object, Symbols = DateSymbols> {
  readonly typeName: string;
  /** .NET's names for the parameters. */
  readonly textName: string;
  readonly stylesName: string;
  readonly exactStylesName: string;
  /** What a failed TryParse gives. */
  readonly blank: () => T;
  /** Why the type does not take these styles, if it does not. Every type takes None. */
  readonly faultOfStyles: (styles: number) => Failure | undefined;
  /** Whether bad styles make a Try method return false rather than throw. */
  readonly forgivesStyles?: true;
  /** What reading needs of a culture. */
  readonly symbolsOf: (provider: Provider) => Symbols;
  readonly read: (text: string, symbols: Symbols, styles: number) => T | Failure;
  readonly readExact: (text: string, format: string, symbols: Symbols, styles: number) => T | Failure;
}

type Provider = IFormatProvider | null | undefined;

function checkStyles<Symbols>(parser: Parser<object, Symbols>, styles: number, name: string): void {
  const fault = styles === 0 ? undefined : parser.faultOfStyles(styles);
  if (fault !== undefined) throw new ArgumentException(`Cannot use the styles ${describe(styles)}: ${fault}.`, name);
}

function checkArguments<Symbols>(
  parser: Parser<object, Symbols>,
  text: unknown,
  styles: number,
  stylesName: string,
): void {
  if (!parser.forgivesStyles) checkStyles(parser, styles, stylesName);
  checkString(text, parser.textName);
  if (parser.forgivesStyles) checkStyles(parser, styles, stylesName);
}

function orThrow<T extends object, Symbols>(parser: Parser<T, Symbols>, text: string, outcome: T | Failure): T {
  if (typeof outcome !== "string") return outcome;
  const message = `Cannot read ${describe(text)} as a ${parser.typeName}: ${outcome}.`;
  throw outcome === TOO_LARGE ? new OverflowException(message) : new FormatException(message);
}

function readByFormats<T extends object, Symbols>(
  parser: Parser<T, Symbols>,
  text: string,
  formats: unknown,
  provider: Provider,
  styles: number,
): T | Failure {
  const symbols = parser.symbolsOf(provider);
  if (typeof formats === "string")
    return formats === "" ? "the format is empty" : parser.readExact(text, formats, symbols, styles);
  if (!Array.isArray(formats)) throw wrongType(formats, "format", "a format or an array of them");
  if (text === "") return "it is empty";
  for (const format of formats as unknown[]) {
    if (format == null || format === "") return "one of the formats is empty";
    checkString(format, "formats");
    const outcome = parser.readExact(text, format, symbols, styles);
    if (typeof outcome !== "string") return outcome;
  }
  return "it matches none of the formats";
}

export function parse<T extends object, Symbols>(
  parser: Parser<T, Symbols>,
  text: string,
  provider: Provider,
  styles = 0,
): T {
  checkArguments(parser, text, styles, parser.stylesName);
  return orThrow(parser, text, parser.read(text, parser.symbolsOf(provider), styles));
}

export function parseExact<T extends object, Symbols>(
  parser: Parser<T, Symbols>,
  text: string,
  formats: unknown,
  provider: Provider,
  styles = 0,
): T {
  checkArguments(parser, text, styles, parser.exactStylesName);
  return orThrow(parser, text, readByFormats(parser, text, formats, provider, styles));
}

/** `rest` is the result, after a provider and styles if there are any. */
function attempt<T extends object, Symbols>(
  parser: Parser<T, Symbols>,
  text: unknown,
  rest: unknown[],
  stylesName: string,
  read: (text: string, provider: Provider, styles: number) => T | Failure,
): boolean {
  const result = rest.pop();
  checkRef(result, "result");
  const styles = (rest[1] ?? 0) as number;
  if (!parser.forgivesStyles) checkStyles(parser, styles, stylesName);
  if (text != null) checkString(text, parser.textName);
  const fault = parser.forgivesStyles && parser.faultOfStyles(styles);
  const outcome = text == null ? "it is null" : (fault ?? read(text, rest[0] as Provider, styles));
  result.value = typeof outcome === "string" ? parser.blank() : outcome;
  return typeof outcome !== "string";
}

export function tryParse<T extends object, Symbols>(
  parser: Parser<T, Symbols>,
  text: unknown,
  rest: unknown[],
): boolean {
  return attempt(parser, text, rest, parser.stylesName, (given, provider, styles) =>
    parser.read(given, parser.symbolsOf(provider), styles),
  );
}

export function tryParseExact<T extends object, Symbols>(
  parser: Parser<T, Symbols>,
  text: unknown,
  formats: unknown,
  rest: unknown[],
): boolean {
  return attempt(parser, text, rest, parser.exactStylesName, (given, provider, styles) =>
    readByFormats(parser, given, formats ?? "", provider, styles),
  );
}
