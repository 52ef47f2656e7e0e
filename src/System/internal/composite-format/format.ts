import { rankOf } from "../arrays/shape.js";
import { FormatException } from "../../FormatException.js";
import { specifierOf } from "../../Globalization/internal/number-format/specifier.js";
import { numberSymbolsOf } from "../../Globalization/NumberFormatInfo.js";
import { ICustomFormatter } from "../../ICustomFormatter.js";
import type { IFormatProvider } from "../../IFormatProvider.js";
import { OutOfMemoryException } from "../../OutOfMemoryException.js";
import { describe } from "../runtime/describe.js";
import { checkString, wrongType } from "../runtime/guards.js";
import { templateOf, type Item } from "./syntax.js";
import { formatBareNumber, textOf } from "./text-of.js";
import { itemTypeOf } from "../types/default-value.js";
import { typeOf } from "../types/identify.js";

const customFormatterType = typeOf(ICustomFormatter);

/** The longest string that V8 can hold. */
export const MAX_STRING_LENGTH = 2 ** 29 - 24;

/** Fills in a composite format. As with a `params` parameter, an array that is the only argument holds the arguments. */
export function formatComposite(
  provider: IFormatProvider | null | undefined,
  format: string,
  given: readonly unknown[],
): string {
  checkString(format, "format");
  const args: readonly unknown[] = given.length === 1 && isObjectArray(given[0]) ? given[0] : given;
  const custom = provider == null ? null : customFormatterOf(provider);
  const { items, suffix } = templateOf(format);
  let result = "";
  for (const item of items) {
    const { prefix, index, alignment } = item;
    if (index >= args.length) throw missingArgument(format, index, args.length);
    const value = args[index];
    const text = custom?.Format(item.format, value ?? null, provider ?? null) ?? textOfItem(item, value, provider);
    const padded = alignment === 0 ? text : align(text, alignment);
    if (result.length + prefix.length + padded.length + suffix.length > MAX_STRING_LENGTH) throw tooLong(format);
    result += prefix + padded;
  }
  return result + suffix;
}

function textOfItem(item: Item, value: unknown, provider: IFormatProvider | null | undefined): string {
  if (typeof value === "string") return value;
  if (typeof value !== "number") return textOf(value, item.format, provider);
  // The commonest item of all looks the same in every culture.
  if (item.format === null && value > 0 && (value | 0) === value) return `${value}`;
  return formatBareNumber(value, (item.specifier ??= specifierOf(item.format)), numberSymbolsOf(provider));
}

/** A slice of this is quicker than `padStart`, which builds its filler piece by piece. */
const SPACES = "                                ";

function align(text: string, alignment: number): string {
  const missing = Math.abs(alignment) - text.length;
  if (missing <= 0) return text;
  const padding = missing <= SPACES.length ? SPACES.slice(0, missing) : " ".repeat(missing);
  return alignment > 0 ? padding + text : text + padding;
}

/** The overloads `(format, ...args)` and `(provider, format, ...args)`, as `String.Format` has them. */
export function formatOverloads(first: unknown, rest: readonly unknown[]): string {
  const hasProvider = typeof first !== "string" && typeof rest[0] === "string";
  if (hasProvider || (first != null && typeof first === "object")) {
    return formatComposite(first as IFormatProvider | null, rest[0] as string, rest.slice(1));
  }
  return formatComposite(null, first as string, rest);
}

function customFormatterOf(provider: IFormatProvider): ICustomFormatter | null {
  if (typeof provider.GetFormat !== "function")
    throw wrongType(provider, "provider", "a CultureInfo or another IFormatProvider");
  const formatter = provider.GetFormat(customFormatterType) as Partial<ICustomFormatter> | null | undefined;
  return typeof formatter?.Format === "function" ? (formatter as ICustomFormatter) : null;
}

function missingArgument(format: string, index: number, count: number): FormatException {
  return new FormatException(`The format ${describe(format)} uses argument {${index}}, but was given ${count}.`);
}

function tooLong(format: string): OutOfMemoryException {
  return new OutOfMemoryException(
    `The format ${describe(format)} makes more than ${MAX_STRING_LENGTH} characters, which no string can hold.`,
  );
}

/** Whether a lone argument is the `params` array. In .NET, one of values or of several dimensions is no `object[]`. */
function isObjectArray(value: unknown): value is readonly unknown[] {
  return Array.isArray(value) && rankOf(value) === 1 && !itemTypeOf(value)?.IsValueType;
}
