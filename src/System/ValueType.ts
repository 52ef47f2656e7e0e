import { Object as SystemObject } from "./Object.js";
import { areEqual, hashCodeOf } from "./internal/runtime/equality.js";
import { fullName, openValueType } from "./internal/runtime/symbols.js";
import { TypeLoadException } from "./TypeLoadException.js";

type Fields = Record<string, unknown>;

const isBox = Symbol("isBox");

/**
 * The base of a `struct` or `__value class`. Instances are equal when their fields are, and `copy()` stands in for
 * assignment. Value types are sealed. Declare hidden fields `private`: `#private` ones cannot be read from here, so a
 * type that has them must override `copy`, `Equals` and `GetHashCode`.
 *
 * @example
 * ```ts
 * import { Console, ValueType } from "tscorlib/System";
 *
 * class V extends ValueType {
 *   m_i = 0;
 * }
 * const v1 = new V();
 * const v2 = v1.copy();
 * v2.m_i = 6;
 * Console.WriteLine("{0} {1}", v1.m_i, v2.m_i); // 0 6
 * ```
 */
export abstract class ValueType extends SystemObject {
  static override [fullName] = "System.ValueType";

  /** @throws {@link TypeLoadException} when the class derives from another value type. */
  constructor() {
    super();
    if (Object.getPrototypeOf(new.target) !== ValueType) checkNotDerived(new.target);
  }

  /** What assignment would give: nested value types are copied too, and references are shared. */
  copy(): this {
    // Made without running the struct's constructor, but with the same layout, which keeps its users' code fast.
    const copy = Object.assign(Reflect.construct(SystemObject, [], this.constructor), this) as Fields;
    for (const name in copy) {
      const field = copy[name];
      if (typeof field === "object" && field instanceof ValueType) copy[name] = field.copy();
    }
    return copy as this;
  }

  /** Whether `obj` has the same type, and equal fields. */
  override Equals(obj: unknown): boolean {
    if (!(obj instanceof ValueType) || obj.constructor !== this.constructor) return false;
    const agree = (name: string): boolean => areEqual((this as Fields)[name], (obj as unknown as Fields)[name]);
    return Object.keys(this).every(agree) && Object.keys(obj).every((name) => name in this || agree(name));
  }

  /** A hash code made from every field. */
  override GetHashCode(): number {
    let hash = 0;
    for (const name of Object.keys(this)) {
      const value = (this as Fields)[name];
      // Summed, because equal values may have been given their fields in different orders, or lack a null one.
      if (value != null) hash = (hash + Math.imul(hashCodeOf(value), hashCodeOf(name) | 1)) | 0;
    }
    return hash;
  }
}

/** A copy of a value type, as storing or passing it makes one. Anything else is returned as it is. */
export function copyValue<T>(value: T): T {
  return typeof value === "object" && value instanceof ValueType && !(isBox in value) ? value.copy() : value;
}

/** A copy that stands for a box. It is a reference, so storing or passing it makes no further copy. */
export function boxValue<T>(value: T): T {
  const copy = copyValue(value);
  return copy === value ? value : Object.defineProperty(copy, isBox, { value: true });
}

function checkNotDerived(type: { readonly name: string }): void {
  const parent = Object.getPrototypeOf(type) as { readonly name: string };
  if (Object.hasOwn(parent, openValueType)) return;
  throw new TypeLoadException(`${type.name} cannot derive from ${parent.name}: value types are sealed.`);
}
