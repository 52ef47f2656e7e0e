// Whether a value, as an array or a variable holds it, could be of a type. JavaScript's own values name no exact type.
import { INTEGER_RANGES, type PrimitiveName } from "../runtime/primitive.js";
import { definition, type RuntimeType } from "./runtime-type.js";

/** Whether a type is a table of flags, whose values are plain numbers until they are boxed. */
export const isFlagsTable = (type: RuntimeType): boolean => typeof type[definition].token === "object" && type.IsEnum;

export function fits(item: unknown, type: RuntimeType): boolean {
  if (item == null) return !type.IsValueType;
  if (type.IsPrimitive) return fitsPrimitive(item, type.Name as PrimitiveName);
  return isFlagsTable(type) ? Number.isInteger(item) : type.IsInstanceOfType(item);
}

export function fitsPrimitive(item: unknown, name: PrimitiveName): boolean {
  if (name === "Boolean") return typeof item === "boolean";
  if (name === "Char") return typeof item === "string" && item.length === 1;
  if (name === "Single" || name === "Double") return typeof item === "number";
  const { min, max } = INTEGER_RANGES[name];
  const isInteger = typeof min === "bigint" ? typeof item === "bigint" : Number.isInteger(item);
  return isInteger && (item as number) >= min && (item as number) <= max;
}
