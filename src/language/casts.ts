import { ICustomFormatter } from "../System/ICustomFormatter.js";
import { Boxed } from "../System/internal/runtime/boxed.js";
import { castTo, unboxed } from "../System/internal/types/casts.js";
import { typeOf } from "../System/internal/types/identify.js";
import type { TypeToken } from "../System/internal/types/tokens.js";
import type { ObjectOf, ValueOf } from "../System/internal/types/value-of.js";
import { Object as SystemObject } from "../System/Object.js";

/**
 * Stands in for `is`: whether a value is of a type, derives from it or has it as an interface. Null is of no type.
 * @throws {@link ArgumentException} when `type` is no type.
 */
export function isInstance<Token extends TypeToken>(value: unknown, type: Token): value is ObjectOf<Token>;
/** Names the TypeScript type, where the token cannot: `isInstance<List<number>>(o, List)`. */
export function isInstance<T>(value: unknown, type: TypeToken): value is T;
export function isInstance(value: unknown, type: TypeToken): boolean {
  if (isClass(type)) {
    if (value instanceof type) return true;
    // Only these are of a class that is not among their prototypes.
    const mayBeAnyway =
      typeof value !== "object" || value instanceof Boxed || type === SystemObject || type === ICustomFormatter;
    if (!mayBeAnyway) return false;
  }
  return typeOf(type).IsInstanceOfType(value);
}

/**
 * Stands in for `dynamic_cast` and `as`: the value if it is of the type, and else null. A primitive or flags come out of
 * their box.
 * @throws {@link ArgumentException} when `type` is no type.
 *
 * @example
 * ```ts
 * import { Console, IComparable, IDisposable, TimeSpan } from "tscorlib/System";
 * import { tryCast } from "tscorlib/language";
 *
 * const value: unknown = TimeSpan.FromHours(1);
 * Console.WriteLine(tryCast(value, IComparable)?.CompareTo(TimeSpan.Zero)); // 1
 * Console.WriteLine(tryCast(value, IDisposable) === null); // True
 * ```
 */
export function tryCast<Token extends TypeToken>(value: unknown, type: Token): ValueOf<Token> | null;
/** Names the TypeScript type, where the token cannot: `tryCast<List<number>>(o, List)`. */
export function tryCast<T>(value: unknown, type: TypeToken): T | null;
export function tryCast(value: unknown, type: TypeToken): unknown {
  if (isClass(type) && value instanceof type) return value;
  return isInstance(value, type) ? unboxed(value, typeOf(type)) : null;
}

/**
 * Stands in for `safe_cast`, `__try_cast` and a cast in C#. Null passes. A primitive or flags come out of their box, by
 * the rules of `unbox`; a struct is not copied.
 * @throws {@link InvalidCastException} when the value is of another type.
 * @throws {@link ArgumentException} when `type` is no type.
 */
export function cast<Token extends TypeToken>(value: unknown, type: Token): ValueOf<Token>;
/** Names the TypeScript type, where the token cannot: `cast<List<number>>(o, List)`. */
export function cast<T>(value: unknown, type: TypeToken): T;
export function cast(value: unknown, type: TypeToken): unknown {
  if (isClass(type) && value instanceof type) return value;
  const wanted = typeOf(type);
  return value == null ? null : castTo(value, wanted);
}

const isClass = (type: unknown): type is abstract new () => unknown => typeof type === "function";
