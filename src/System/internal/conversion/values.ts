// Converts any value to each of the basic types.
import { Boolean } from "../../Boolean.js";
import { DateTime } from "../../DateTime.js";
import { Decimal } from "../../Decimal.js";
import { textOf } from "../composite-format/text-of.js";
import { toInteger as roundDecimal } from "../decimal/conversions.js";
import { Double } from "../../Double.js";
import { Enum } from "../../Enum.js";
import { FormatException } from "../../FormatException.js";
import type { IFormatProvider } from "../../IFormatProvider.js";
import { InvalidCastException } from "../../InvalidCastException.js";
import { roundToEven } from "../math/rounding.js";
import { MidpointRounding } from "../../MidpointRounding.js";
import { doesNotFit } from "../numbers/integer-errors.js";
import { countsAsFloat } from "../numbers/common.js";
import type { NumberType } from "../../NumberType.js";
import { Boxed, primitiveNameOf, unwrap } from "../runtime/boxed.js";
import { describe } from "../runtime/describe.js";
import { checkNotNull } from "../runtime/guards.js";
import type { PrimitiveType } from "../runtime/primitive.js";
import { fullName, primitive } from "../runtime/symbols.js";
import { Single } from "../../Single.js";
import { Type } from "../../Type.js";

export type IntegerTarget<T> = NumberType<T, never> & PrimitiveType;

type Provider = IFormatProvider | null;

export function cannotConvert(value: unknown, typeName: string): InvalidCastException {
  const source = value == null ? "null" : `a value of type ${Type.ofValue(value).Name}`;
  return new InvalidCastException(`Cannot convert ${source} to ${typeName}: there is no such conversion.`);
}

const isOfOurType = (value: object): boolean => Object.hasOwn(Object(value.constructor) as object, fullName);

/** Leaves the conversion to the value's own method, as an IConvertible has them. */
function convertsItself(value: unknown, typeName: string, provider: Provider): unknown {
  const method = (value as Partial<Record<string, unknown>>)[`To${typeName}`];
  // Our own methods of such names, as on DateOnly, do other jobs. With `tscorlib/extensions`, primitives have them too.
  if (typeof value !== "object" || typeof method !== "function" || isOfOurType(value as object))
    throw cannotConvert(value, typeName);
  return method.call(value, provider);
}

/** A program's own IConvertible has a `ToString` that takes the provider alone. */
export function toText(value: unknown, provider: Provider): string {
  const isOwnConvertible = typeof value === "object" && value !== null && "GetTypeCode" in value && !isOfOurType(value);
  return isOwnConvertible ? (convertsItself(value, "String", provider) as string) : textOf(value, null, provider);
}

/** The number that anything but text stands for. A character stands for none. */
function numberOf(source: unknown, typeName: string, provider: Provider): number | bigint | Decimal {
  const value = source instanceof Enum ? source.value : unwrap(source);
  if (typeof value === "number" || typeof value === "bigint" || value instanceof Decimal) return value;
  if (value == null || typeof value === "boolean") return value ? 1 : 0;
  return numberOf(convertsItself(source, typeName, provider), typeName, provider);
}

export function toInteger<T extends number | bigint>(type: IntegerTarget<T>, source: unknown, provider: Provider): T {
  if (typeof source === "string") return type.Parse(source, provider);
  if (source instanceof Boxed && source.typeName === "Char") return type.CreateChecked(source as Boxed);
  const value = numberOf(source, type[primitive].name, provider);
  if (value instanceof Decimal) return type.CreateChecked(roundDecimal(value, MidpointRounding.ToEven));
  return type.CreateChecked(typeof value === "number" ? roundToEven(value) : value);
}

export function toDouble(source: unknown, provider: Provider): number {
  if (typeof source === "string") return Double.Parse(source, provider);
  const value = numberOf(source, "Double", provider);
  return value instanceof Decimal ? Decimal.ToDouble(value) : Number(value);
}

export function toSingle(source: unknown, provider: Provider): number {
  if (typeof source === "string") return Single.Parse(source, provider);
  const value = numberOf(source, "Single", provider);
  return value instanceof Decimal ? Decimal.ToSingle(value) : Single.CreateChecked(value);
}

export function toDecimal(source: unknown, provider: Provider): Decimal {
  if (typeof source === "string") return Decimal.Parse(source, provider);
  if (primitiveNameOf(source) === "Single") return new Decimal(source as Boxed);
  const value = numberOf(source, "Decimal", provider);
  return value instanceof Decimal ? value : new Decimal(value);
}

export function toBoolean(source: unknown, provider: Provider): boolean {
  if (typeof source === "string") return Boolean.Parse(source);
  const value = numberOf(source, "Boolean", provider);
  return (value instanceof Decimal ? Decimal.Sign(value) : Number(value)) !== 0;
}

export function toChar(source: unknown, provider: Provider): string {
  checkNotNull(source, "value");
  const value = source instanceof Enum ? source.value : unwrap(source);
  if (typeof value === "string") {
    if (value.length === 1) return value;
    throw new FormatException(`Cannot read ${describe(value)} as Char: its length is ${value.length}, not 1.`);
  }
  const isInteger = typeof value === "bigint" || (typeof value === "number" && !countsAsFloat(source));
  if (!isInteger) return convertsItself(source, "Char", provider) as string;
  if (value < 0 || value > 0xffff) throw doesNotFit(String(value), "Char");
  return String.fromCharCode(Number(value));
}

export function toDateTime(source: unknown, provider: Provider): DateTime {
  if (typeof source === "string") return DateTime.Parse(source, provider);
  if (source == null) return DateTime.MinValue;
  return source instanceof DateTime ? source : (convertsItself(source, "DateTime", provider) as DateTime);
}
