// Sorts out the overloads of `ToString` on the time types.
import type { IFormatProvider } from "../../../IFormatProvider.js";
import { checkString } from "../../../internal/runtime/guards.js";

export type Provider = IFormatProvider | null | undefined;

/** The first argument of `ToString`, which is the provider when there is no format. */
export type FormatOrProvider = string | Provider;

/** The format that a call of `ToString` gives, or an empty one. */
export function formatOf(format: FormatOrProvider): string {
  if (format == null || typeof format === "object") return "";
  checkString(format, "format");
  return format;
}

export function providerOf(format: FormatOrProvider, provider: Provider): Provider {
  return typeof format === "object" && format !== null ? format : provider;
}
