import type { DateTime } from "./DateTime.js";
import type { Decimal } from "./Decimal.js";
import type { IFormatProvider } from "./IFormatProvider.js";
import { defineInterface } from "./internal/types/declarations.js";
import type { Type } from "./Type.js";
import type { TypeCode } from "./TypeCode.js";

/** A type that `Convert` can convert. Convert the library's own such types by `Convert`, since they lack these methods. */
export interface IConvertible {
  /** The code of the type that this counts as, which is usually `Object`. */
  GetTypeCode(): TypeCode;
  /** Called by `Convert.ToBoolean`. */
  ToBoolean(provider: IFormatProvider | null): boolean;
  /** Called by `Convert.ToChar`. */
  ToChar(provider: IFormatProvider | null): string;
  /** Called by `Convert.ToSByte`. */
  ToSByte(provider: IFormatProvider | null): number;
  /** Called by `Convert.ToByte`. */
  ToByte(provider: IFormatProvider | null): number;
  /** Called by `Convert.ToInt16`. */
  ToInt16(provider: IFormatProvider | null): number;
  /** Called by `Convert.ToUInt16`. */
  ToUInt16(provider: IFormatProvider | null): number;
  /** Called by `Convert.ToInt32`. */
  ToInt32(provider: IFormatProvider | null): number;
  /** Called by `Convert.ToUInt32`. */
  ToUInt32(provider: IFormatProvider | null): number;
  /** Called by `Convert.ToInt64`. */
  ToInt64(provider: IFormatProvider | null): bigint;
  /** Called by `Convert.ToUInt64`. */
  ToUInt64(provider: IFormatProvider | null): bigint;
  /** Called by `Convert.ToSingle`. */
  ToSingle(provider: IFormatProvider | null): number;
  /** Called by `Convert.ToDouble`. */
  ToDouble(provider: IFormatProvider | null): number;
  /** Called by `Convert.ToDecimal`. */
  ToDecimal(provider: IFormatProvider | null): Decimal;
  /** Called by `Convert.ToDateTime`. */
  ToDateTime(provider: IFormatProvider | null): DateTime;
  /** Called by `Convert.ToString`. */
  ToString(provider: IFormatProvider | null): string;
  /** Called by `Convert.ChangeType` for any other type. */
  ToType(conversionType: Type, provider: IFormatProvider | null): unknown;
}

/** The interface at run time, for casts and `declareType`. */
export const IConvertible = /* @__PURE__ */ defineInterface<IConvertible>("System.IConvertible");
