// The casts from Object.
import { Enum } from "../../Enum.js";
import { InvalidCastException } from "../../InvalidCastException.js";
import { unwrap } from "../runtime/boxed.js";
import { isFlagsTable } from "./fits.js";
import { fundamental, typeOfValue } from "./identify.js";
import type { RuntimeType } from "./runtime-type.js";

/** An instance of the type as a variable of that type holds it: primitives and flags come out of their boxes. */
export function unboxed(instance: unknown, type: RuntimeType): unknown {
  if (type.IsPrimitive) return unwrap(instance);
  return isFlagsTable(type) ? (instance as Enum).value : instance;
}

/** Casts a value that is not null. Undefined when it is of another type. */
export function attemptCast(value: object | string | number | bigint | boolean, type: RuntimeType): unknown {
  if (type.IsInstanceOfType(value)) return unboxed(value, type);
  // A bare 5 may well have been 5.0.
  if (typeof value === "number" && type === fundamental("Double")) return value;
  // An enum and its underlying type unbox as each other.
  if (!type.IsValueType || underlying(type) !== underlying(typeOfValue(value))) return undefined;
  const number = value instanceof Enum ? value.value : unwrap(value);
  if (type.IsPrimitive) return type.Name.endsWith("64") ? BigInt(number as number) : number;
  const member = Enum.ToObject(type, Number(number));
  return isFlagsTable(type) ? member.value : member;
}

export const underlying = (type: RuntimeType): RuntimeType => (type.IsEnum ? Enum.GetUnderlyingType(type) : type);

export function castTo(value: object | string | number | bigint | boolean, type: RuntimeType): unknown {
  const result = attemptCast(value, type);
  if (result !== undefined) return result;
  throw new InvalidCastException(`Cannot cast a value of type ${typeOfValue(value).FullName} to ${type.FullName}.`);
}
