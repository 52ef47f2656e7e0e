// The text of any value, as `ToString` gives it in .NET.
import { DOUBLE, formatFloat } from "../../Globalization/internal/number-format/float.js";
import { formatInteger, isIntegerOnly } from "../../Globalization/internal/number-format/integer.js";
import { specifierOf, type Specifier } from "../../Globalization/internal/number-format/specifier.js";
import { numberSymbolsOf } from "../../Globalization/NumberFormatInfo.js";
import type { NumberSymbols } from "../../Globalization/internal/number-format/symbols.js";
import type { IFormatProvider } from "../../IFormatProvider.js";
import type { IFormattable } from "../../IFormattable.js";
import { isInt32 } from "../runtime/primitive.js";
import { takesNoFormat } from "../runtime/symbols.js";
import { typeOfValue } from "../types/identify.js";
import { markOf } from "../types/marks.js";

/** Null gives an empty string. A value that takes no format ignores it. */
export function textOf(value: unknown, format: string | null = null, provider: IFormatProvider | null = null): string {
  if (typeof value === "string") return value;
  if (typeof value === "number") return formatBareNumber(value, specifierOf(format), numberSymbolsOf(provider));
  if (typeof value === "bigint") return formatInteger(value, 64, specifierOf(format), numberSymbolsOf(provider));
  if (typeof value === "boolean") return value ? "True" : "False";
  return value == null ? "" : textOfObject(value, format, provider);
}

/** A bare number counts as an Int32 if it can, as an Int64 under an integer-only format, and else as a Double. */
export function formatBareNumber(value: number, specifier: Specifier, symbols: NumberSymbols): string {
  if (isInt32(value)) return formatInteger(value | 0, 32, specifier, symbols);
  if (isIntegerOnly(specifier) && Number.isSafeInteger(value)) return formatInteger(value, 64, specifier, symbols);
  return formatFloat(value, DOUBLE, specifier, symbols);
}

function textOfObject(value: object, format: string | null, provider: IFormatProvider | null): string {
  if (Array.isArray(value)) return arrayTypeName(value);
  const formattable = value as Partial<IFormattable> & { [takesNoFormat]?: true; toString?: () => string };
  if (typeof formattable.ToString === "function") {
    const plain = formattable as { ToString(): string | null };
    return (formattable[takesNoFormat] ? plain.ToString() : formattable.ToString(format, provider)) ?? "";
  }
  const hasOwnText = formattable.toString !== undefined && formattable.toString !== Object.prototype.toString;
  return hasOwnText && !ArrayBuffer.isView(value) ? String(formattable.toString?.()) : typeOfValue(value).FullName;
}

/** An array prints its type. One that does not know it is judged by its items. */
function arrayTypeName(items: unknown[]): string {
  const known = markOf(items);
  if (known) return known.FullName;
  const names = new Set(
    items.flatMap((item) =>
      item == null ? [] : Array.isArray(item) ? arrayTypeName(item) : typeOfValue(item).FullName,
    ),
  );
  if (names.has("System.Double")) names.delete("System.Int32");
  const [name = "System.Object"] = names.size === 1 ? names : [];
  return `${name}[]`;
}
