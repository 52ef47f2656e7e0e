// The members that all number types build in the same way.
import { ArgumentException } from "../../ArgumentException.js";
import type { Decimal } from "../../Decimal.js";
import { tryParseWith, type NumberParser } from "../../Globalization/internal/number-parse/overloads.js";
import type { IFormatProvider } from "../../IFormatProvider.js";
import type { NumberType } from "../../NumberType.js";
import { Boxed, formatArguments, unwrap } from "../runtime/boxed.js";
import { describe } from "../runtime/describe.js";
import { wrongType } from "../runtime/guards.js";
import {
  isInt32,
  type Primitive,
  type PrimitiveName,
  type PrimitiveType,
  type PrimitiveValues,
} from "../runtime/primitive.js";
import { inspect, primitive, toNumeric } from "../runtime/symbols.js";
import { TypeCode } from "../../TypeCode.js";

export type NumberName = Exclude<PrimitiveName, "Boolean" | "Char">;

type Common<Name extends NumberName> = PrimitiveType<Name> &
  Pick<
    NumberType<PrimitiveValues[Name], unknown>,
    "TryParse" | "ToString" | "CompareTo" | "Equals" | "GetHashCode" | "GetTypeCode"
  > & {
    [inspect](): string;
  };

/** `holds` says whether a bare value could be of the type. */
export function commonMembers<Name extends NumberName>(
  type: Primitive<Name>,
  parser: NumberParser<PrimitiveValues[Name]>,
  holds: (value: unknown) => boolean,
): Common<Name> {
  const isOfType = (other: unknown): boolean => (other instanceof Boxed ? other.typeName === type.name : holds(other));
  const compare = (value: unknown, other: unknown): number =>
    type.compare(type.accept(value, "value"), type.accept(unwrap(other), "other"));
  return {
    [primitive]: type,
    [inspect]: () => `[System.${type.name}]`,
    TryParse: (s: unknown, second: unknown, third?: unknown, fourth?: unknown) =>
      tryParseWith(parser, s, second, third, fourth),
    ToString: (
      value: unknown,
      format: string | IFormatProvider | null = null,
      provider: IFormatProvider | null = null,
    ) => type.format(type.accept(value, "value"), ...formatArguments(format, provider)),
    CompareTo(value, other) {
      if (other == null) return 1;
      if (typeof other !== "number" && typeof other !== "bigint" && !isOfType(other))
        throw new ArgumentException(`Cannot compare ${type.name} with ${describe(other)}: the types differ.`);
      return compare(value, other);
    },
    Equals: (value, other) => isOfType(other) && compare(value, other) === 0,
    GetTypeCode: () => TypeCode[type.name],
    GetHashCode: (value) => type.hash(type.accept(value, "value")),
  };
}

/** The operand of a conversion. No primitive holds a Decimal, so `part` says what to keep of one. */
export function numericValue(source: unknown, part: "whole" | "nearest"): number | bigint {
  const value =
    source instanceof Boxed && source.typeName === "Char" ? (source.value as string).charCodeAt(0) : unwrap(source);
  if (typeof value === "number" || typeof value === "bigint") return value;
  if (isDecimal(value)) return value[toNumeric](part);
  throw wrongType(source, "value", "a number, a bigint, a box of one or a Decimal");
}

export function isDecimal(value: unknown): value is Decimal {
  return typeof value === "object" && value !== null && toNumeric in value;
}

/** Whether the operand of a conversion counts as a Single or a Double. */
export function countsAsFloat(source: unknown): boolean {
  if (source instanceof Boxed) return source.typeName === "Double" || source.typeName === "Single";
  return typeof source === "number" && !isInt32(source);
}
