import { compareByDefault } from "./internal/arrays/order.js";
import { textOf } from "./internal/composite-format/text-of.js";
import { areEqual, hashCodeOf } from "./internal/runtime/equality.js";
import { fullName } from "./internal/runtime/symbols.js";
import { InvalidOperationException } from "./InvalidOperationException.js";
import { copyValue } from "./ValueType.js";

/**
 * The members of `Nullable<T>`. The value itself is a `T | null`, so they are statics that take it first.
 *
 * @example
 * ```ts
 * import { Console, Nullable } from "tscorlib/System";
 *
 * const age: number | null = null;
 * Console.WriteLine(Nullable.get_HasValue(age)); // False
 * Console.WriteLine(Nullable.GetValueOrDefault(age, 18)); // 18
 * ```
 */
export abstract class Nullable {
  static [fullName] = "System.Nullable";

  /** Whether there is a value. */
  static get_HasValue<T>(nullable: T | null | undefined): nullable is T {
    return nullable != null;
  }

  /**
   * The value.
   * @throws {@link InvalidOperationException} when there is none.
   */
  static get_Value<T>(nullable: T | null | undefined): T {
    if (nullable == null) throw new InvalidOperationException("Cannot read the Value of a Nullable that has none.");
    return copyValue(nullable);
  }

  /** The value, or else `defaultValue`. That must be given, since a null does not tell what `default(T)` is. */
  static GetValueOrDefault<T>(nullable: T | null | undefined, defaultValue: T): T {
    return copyValue(nullable ?? defaultValue);
  }

  /** Orders two values. Null comes first. */
  static Compare<T>(n1: T | null | undefined, n2: T | null | undefined): number {
    return compareByDefault(n1, n2);
  }

  /** Whether both are null, or hold equal values. */
  static Equals(n1: unknown, n2: unknown): boolean {
    return areEqual(n1, n2);
  }

  /** The hash code of the value, or 0. */
  static GetHashCode(nullable: unknown): number {
    return hashCodeOf(nullable);
  }

  /** The value as text, or an empty string. */
  static ToString(nullable: unknown): string {
    return textOf(nullable);
  }
}
