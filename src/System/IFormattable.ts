import type { IFormatProvider } from "./IFormatProvider.js";
import { defineInterface } from "./internal/types/declarations.js";

/** A type that takes a format string, as in `{0:X}`. */
export interface IFormattable {
  /** This value as text. A null format asks for the default, and a null provider for the current culture. */
  ToString(format: string | null, formatProvider: IFormatProvider | null): string;
}

/** The interface at run time, for casts and `declareType`. */
export const IFormattable = /* @__PURE__ */ defineInterface<IFormattable>("System.IFormattable");
