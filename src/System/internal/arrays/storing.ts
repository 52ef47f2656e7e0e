// How an Object becomes an item of a marked array.
import { ArgumentException } from "../../ArgumentException.js";
import { Enum } from "../../Enum.js";
import { cannotHold } from "./items.js";
import { copyValue } from "../../ValueType.js";
import { Boxed, primitiveNameOf } from "../runtime/boxed.js";
import { INTEGER_RANGES, isIntegerName, type PrimitiveName } from "../runtime/primitive.js";
import { unboxed } from "../types/casts.js";
import { defaultOfType } from "../types/default-value.js";
import { fits } from "../types/fits.js";
import type { RuntimeType } from "../types/runtime-type.js";

/** Whether every value of one primitive type is also a value of another, as arrays convert them. */
export function widens(from: PrimitiveName, to: PrimitiveName): boolean {
  if (from === to || from === "Boolean" || to === "Boolean") return from === to;
  if (to === "Double" || to === "Single") return from !== "Double";
  const [source, target] = [from, to].map((name) => (name === "Char" ? "UInt16" : name)) as [string, string];
  if (!isIntegerName(source) || !isIntegerName(target)) return false;
  return (
    INTEGER_RANGES[source].min >= INTEGER_RANGES[target].min && INTEGER_RANGES[source].max <= INTEGER_RANGES[target].max
  );
}

/** A primitive in the JavaScript type that holds the wider type `to`. */
export function widened(value: unknown, to: PrimitiveName): unknown {
  if (to === "Boolean") return value;
  const number = (typeof value === "string" ? value.charCodeAt(0) : value) as number | bigint;
  if (to === "Char") return String.fromCharCode(Number(number));
  if (to === "Int64" || to === "UInt64") return BigInt(number);
  return to === "Single" ? Math.fround(Number(number)) : Number(number);
}

/** What an array of `type` holds for `value`. A bare primitive must fit the type, and a boxed one must widen to it. */
export function asItem(value: unknown, type: RuntimeType): unknown {
  if (value == null) return defaultOfType(type);
  if (type.IsPrimitive) return asPrimitive(value, type);
  if (fits(value, type)) return copyValue(value);
  if (type.IsInstanceOfType(value)) return unboxed(value, type);
  throw cannotHold(type, value);
}

function asPrimitive(value: unknown, type: RuntimeType): unknown {
  const to = type.Name as PrimitiveName;
  if (fits(value, type) || (Number.isSafeInteger(value) && fits(BigInt(value as number), type)))
    return widened(value, to);
  const from = value instanceof Enum ? Enum.GetUnderlyingType(value.GetType()).Name : primitiveNameOf(value);
  if (from === undefined || from === "String") throw cannotHold(type, value);
  if (!widens(from as PrimitiveName, to))
    throw new ArgumentException(`An array of ${to} cannot hold a value of type ${from}.`);
  return widened(value instanceof Enum || value instanceof Boxed ? value.value : value, to);
}
