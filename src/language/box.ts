import { InvalidCastException } from "../System/InvalidCastException.js";
import { NullReferenceException } from "../System/NullReferenceException.js";
import { Boxed, unwrap } from "../System/internal/runtime/boxed.js";
import { wrongType } from "../System/internal/runtime/guards.js";
import type { PrimitiveName, PrimitiveType, PrimitiveValues } from "../System/internal/runtime/primitive.js";
import { primitive } from "../System/internal/runtime/symbols.js";
import { Type } from "../System/Type.js";
import { copyValue, type ValueType } from "../System/ValueType.js";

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
/** Boxes a value type: returns a copy, which later changes to the original do not reach. */
export function box<T extends ValueType>(value: T): T;
/** Boxes a bare primitive as the type that it counts as anyway, and so returns it. */
export function box<T extends string | number | bigint | boolean>(value: T): T;
export function box(value: unknown, type?: PrimitiveType): unknown {
  if (type === undefined) return copyValue(value);
  if (!(primitive in Object(type))) throw wrongType(type, "type", "a primitive type, such as Int16");
  return new Boxed(value, type[primitive]);
}

/**
 * The cast back from `Object` to a primitive. The type must be exactly the boxed one. A bare number is an Int32 or, as
 * JavaScript cannot tell 5 from 5.0, a Double.
 * @throws {@link InvalidCastException} when it is another.
 * @throws {@link NullReferenceException} for null.
 */
export function unbox<Name extends PrimitiveName>(boxed: unknown, type: PrimitiveType<Name>): PrimitiveValues[Name];
/** The cast back from `Object` to a value type or an enum. It returns a copy. */
export function unbox<T extends ValueType>(boxed: unknown, type: { readonly prototype: T }): T;
export function unbox(boxed: unknown, type: PrimitiveType | { readonly prototype: unknown }): unknown {
  const wanted = Type.of(type);
  if (boxed == null) throw new NullReferenceException(`Cannot unbox null as ${wanted.Name}.`);
  if (wanted.IsInstanceOfType(boxed) || (typeof boxed === "number" && wanted.FullName === "System.Double")) {
    return copyValue(unwrap(boxed));
  }
  throw new InvalidCastException(`Cannot unbox a value of type ${Type.ofValue(boxed).Name} as ${wanted.Name}.`);
}
