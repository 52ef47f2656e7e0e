// The way from a format provider to its date settings. It needs no table, so TimeSpan can do without those of dates.
import type { IFormatProvider } from "../../../IFormatProvider.js";
import { wrongType } from "../../../internal/runtime/guards.js";
import { fundamental, libraryType } from "../../../internal/types/identify.js";
import type { Type } from "../../../Type.js";
import type { DateSymbols } from "../date-format/symbols.js";
import { chosenCulture } from "./current.js";

/** The key under which a DateTimeFormatInfo gives its record. */
export const symbolsKey = Symbol("dateSymbols");

/** By name, since DateTimeFormatInfo imports DateTime, which imports this module. */
export const dateFormatType = (): Type => libraryType("System.Globalization.DateTimeFormatInfo", fundamental("Object"));

/** What the provider answers when it is asked for a DateTimeFormatInfo. */
export function askForDateFormat(provider: IFormatProvider): unknown {
  if (typeof provider.GetFormat === "function") return provider.GetFormat(dateFormatType());
  throw wrongType(provider, "provider", "a CultureInfo or another IFormatProvider");
}

/** The provider's settings or, when it has none, the current culture's. Undefined while that is the environment's. */
export function givenDateSymbols(provider: IFormatProvider | null | undefined): DateSymbols | undefined {
  const info = provider == null ? null : (askForDateFormat(provider) as { [symbolsKey]?: DateSymbols } | null);
  return info?.[symbolsKey] ?? chosenCulture()?.DateTimeFormat[symbolsKey];
}
