import { Enum } from "../System/Enum.js";
import { Boxed } from "../System/internal/runtime/boxed.js";
import { wrongType } from "../System/internal/runtime/guards.js";
import {
  bareTypeName,
  type PrimitiveName,
  type PrimitiveType,
  type PrimitiveValues,
} from "../System/internal/runtime/primitive.js";
import { primitive } from "../System/internal/runtime/symbols.js";
import { castTo } from "../System/internal/types/casts.js";
import { declarationOf } from "../System/internal/types/declarations.js";
import { typeOf } from "../System/internal/types/identify.js";
import type { FlagsType, TypeToken } from "../System/internal/types/tokens.js";
import { NullReferenceException } from "../System/NullReferenceException.js";
import { boxValue, ValueType } from "../System/ValueType.js";

/**
 * Stands in for `__box`: pairs a primitive with its .NET type, where a bare number or string would not tell it.
 * @throws {@link OverflowException} when the value does not fit the type.
 *
 * @example
 * ```ts
 * import { Console, Int16 } from "tscorlib/System";
 * import { box } from "tscorlib/language";
 *
 * Console.WriteLine("{0:X} {1:X}", -1, box(-1, Int16)); // FFFFFFFF FFFF
 * ```
 */
export function box<Name extends PrimitiveName>(
  value: PrimitiveValues[Name] extends bigint ? bigint | number : PrimitiveValues[Name],
  type: PrimitiveType<Name>,
): Boxed<Name>;
/** Boxes flags, so that they print their names and go wherever an `Enum` does: `box(3, RegexOptions)`. */
export function box(value: number, type: FlagsType): Enum;
/** Boxes a value type: returns a copy, which later changes to the original do not reach. A collection keeps that very box. */
export function box<T extends ValueType>(value: T): T;
/** Boxes a bare primitive as the type that it counts as anyway, and so returns it. */
export function box<T extends string | number | bigint | boolean>(value: T): T;
export function box(value: unknown, type?: PrimitiveType | FlagsType): unknown {
  if (type === undefined) return boxValue(value);
  const description = (type as Partial<PrimitiveType> | null)?.[primitive];
  if (description) return new Boxed(value, description);
  if (declarationOf(type)?.kind === "enum") return Enum.ToObject(typeOf(type), value as number);
  throw wrongType(type, "type", "a primitive type such as Int16, or flags from declareFlags");
}

/** Boxes a value of a generic's `T`, where `type` is what `T` stands for. A value of a class is returned as it is. */
export function boxAs(value: unknown, type: TypeToken): unknown {
  const hasBoxes = primitive in type || (typeof value === "number" && declarationOf(type)?.kind === "enum");
  return hasBoxes ? box(value as number, type as FlagsType) : boxValue(value);
}

/**
 * The cast back from `Object` to a primitive. The type must be exactly the boxed one. A bare number is an Int32 or, as
 * JavaScript cannot tell 5 from 5.0, a Double. An enum and its underlying type unbox as each other.
 * @throws {@link InvalidCastException} when it is another.
 * @throws {@link NullReferenceException} for null.
 */
export function unbox<Name extends PrimitiveName>(boxed: unknown, type: PrimitiveType<Name>): PrimitiveValues[Name];
/** The cast back from `Object` to a value type or an enum. It returns a copy. */
export function unbox<T extends ValueType>(boxed: unknown, type: { readonly prototype: T }): T;
/** The cast back from `Object` to flags. */
export function unbox(boxed: unknown, type: FlagsType): number;
/** Names the TypeScript type, where the token cannot: `unbox<KeyValuePair<string, number>>(o, KeyValuePair)`. */
export function unbox<T>(boxed: unknown, type: TypeToken): T;
export function unbox(boxed: unknown, type: TypeToken): unknown {
  const description = (type as Partial<PrimitiveType> | null)?.[primitive];
  if (description) {
    if (boxed instanceof Boxed && boxed[primitive] === description) return (boxed as Boxed).value;
    if (typeof boxed === "number" && bareTypeName(boxed) === description.name) return boxed;
  } else if (boxed instanceof ValueType && boxed.constructor === type) return boxed.copy();
  const wanted = typeOf(type);
  if (boxed == null) throw new NullReferenceException(`Cannot unbox null as ${wanted.Name}.`);
  const value = castTo(boxed, wanted);
  return value instanceof ValueType ? value.copy() : value;
}
