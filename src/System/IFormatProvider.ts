import { defineInterface } from "./internal/types/declarations.js";
import type { Type } from "./Type.js";

/** A source of formatting rules, usually a `CultureInfo`. */
export interface IFormatProvider {
  /**
   * The rules of the type asked for, or null. A composite format asks for `Type.of(ICustomFormatter)`, a number for
   * `Type.of(NumberFormatInfo)` and a date for `Type.of(DateTimeFormatInfo)`.
   */
  GetFormat(formatType: Type | null): unknown;
}

/** The interface at run time, for casts and `declareType`. */
export const IFormatProvider = /* @__PURE__ */ defineInterface<IFormatProvider>("System.IFormatProvider");
