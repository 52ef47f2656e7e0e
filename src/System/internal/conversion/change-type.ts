// Converts to a type that is only known at run time.
import { ArgumentException } from "../../ArgumentException.js";
import { Byte } from "../../Byte.js";
import { Char } from "../../Char.js";

import { Enum } from "../../Enum.js";
import type { IConvertible } from "../../IConvertible.js";
import type { IFormatProvider } from "../../IFormatProvider.js";
import { Int16 } from "../../Int16.js";
import { Int32 } from "../../Int32.js";
import { Int64 } from "../../Int64.js";
import { Boxed, primitiveNameOf } from "../runtime/boxed.js";
import { wrongType } from "../runtime/guards.js";
import type { PrimitiveType } from "../runtime/primitive.js";
import { primitive } from "../runtime/symbols.js";
import { SByte } from "../../SByte.js";
import { Single } from "../../Single.js";
import { Type } from "../../Type.js";
import { TypeCode } from "../../TypeCode.js";
import { UInt16 } from "../../UInt16.js";
import { UInt32 } from "../../UInt32.js";
import { UInt64 } from "../../UInt64.js";
import {
  cannotConvert,
  toBoolean,
  toChar,
  toDateTime,
  toDecimal,
  toDouble,
  toInteger,
  toSingle,
  toText,
  type IntegerTarget,
} from "./values.js";

type Provider = IFormatProvider | null;
type Conversion = (value: unknown, provider: Provider) => unknown;

function boxUnlessBare(value: unknown, type: PrimitiveType): unknown {
  return primitiveNameOf(value) === type[primitive].name ? value : new Boxed(value, type[primitive]);
}

function integer<T extends number | bigint>(type: IntegerTarget<T>, value: unknown, provider: Provider): unknown {
  return boxUnlessBare(toInteger(type, value, provider), type);
}

const conversions: Partial<Record<string, Conversion>> = {
  "System.Object": (value) => value,
  "System.Boolean": toBoolean,
  "System.Char": (value, provider) => boxUnlessBare(toChar(value, provider), Char),
  "System.SByte": (value, provider) => integer(SByte, value, provider),
  "System.Byte": (value, provider) => integer(Byte, value, provider),
  "System.Int16": (value, provider) => integer(Int16, value, provider),
  "System.UInt16": (value, provider) => integer(UInt16, value, provider),
  "System.Int32": (value, provider) => integer(Int32, value, provider),
  "System.UInt32": (value, provider) => integer(UInt32, value, provider),
  "System.Int64": (value, provider) => integer(Int64, value, provider),
  "System.UInt64": (value, provider) => integer(UInt64, value, provider),
  "System.Single": (value, provider) => boxUnlessBare(toSingle(value, provider), Single),
  "System.Double": toDouble,
  "System.Decimal": toDecimal,
  "System.DateTime": toDateTime,
  "System.String": toText,
};

export function typeCodeOf(value: unknown): TypeCode {
  if (value == null) return TypeCode.Empty;
  return (value as Partial<IConvertible>).GetTypeCode?.() ?? Type.GetTypeCode(Type.ofValue(value));
}

export function changeType(value: unknown, target: unknown, provider: Provider): unknown {
  if (target instanceof TypeCode) return changeToCode(value, target, provider);
  if (!(target instanceof Type)) throw wrongType(target, "conversionType", "a Type, such as Type.of(Int32)");
  if (value == null && !target.IsValueType) return null;
  if (value != null && Type.ofValue(value) === target) return value;
  if (!isConvertible(value)) throw cannotConvert(value, target.Name);
  const convert = target.Namespace === "System" && conversions[target.FullName];
  if (convert) return convert(value, provider);
  if (value instanceof Enum && target === Type.of(Enum)) return value;
  const convertible = value as Partial<IConvertible>;
  if (convertible.ToType) return convertible.ToType(target, provider);
  throw cannotConvert(value, target.Name);
}

function changeToCode(value: unknown, code: TypeCode, provider: Provider): unknown {
  if (value == null && [TypeCode.Empty, TypeCode.String, TypeCode.Object].includes(code)) return null;
  const name = code.ToString();
  if (!isConvertible(value)) throw cannotConvert(value, name);
  if (!Enum.IsDefined(TypeCode, code)) throw new ArgumentException(`${name} is not a TypeCode.`);
  const convert = conversions[`System.${name}`];
  if (!convert) throw cannotConvert(value, name);
  return convert(value, provider);
}

function isConvertible(value: unknown): boolean {
  return value != null && (typeCodeOf(value) !== TypeCode.Object || "GetTypeCode" in Object(value));
}
