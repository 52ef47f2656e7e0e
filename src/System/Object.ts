import { areEqual } from "./internal/runtime/equality.js";
import { hashIdentity } from "./internal/runtime/hashing.js";
import { fullName } from "./internal/runtime/symbols.js";
import { typeOf } from "./internal/types/identify.js";
import { markOf } from "./internal/types/marks.js";
import type { Type } from "./Type.js";

/**
 * The base of a ported class. Extending it is optional: the library calls `Equals`, `GetHashCode` and `ToString` on any
 * object that has them.
 */
export class Object {
  static [fullName] = "System.Object";

  static {
    // Bundlers keep this name for JavaScript's own class, and give ours another.
    Reflect.defineProperty(this, "name", { value: "Object" });
  }

  /** Whether two values are equal: both null, equal primitives, or objects for which `objA.Equals(objB)` holds. */
  static Equals(objA: unknown, objB: unknown): boolean {
    return areEqual(objA, objB);
  }

  /** Whether both are null or the same object. Strings and numbers have no identity here, so they compare by value. */
  static ReferenceEquals(objA: unknown, objB: unknown): boolean {
    return (objA ?? null) === (objB ?? null);
  }

  /** Whether `obj` equals this. Unless overridden, only this very object does. */
  Equals(obj: unknown): boolean {
    return obj === this;
  }

  /** A hash code. Override it together with `Equals`, so that equal objects hash alike. */
  GetHashCode(): number {
    return hashIdentity(this);
  }

  /** The type of this object. */
  GetType(): Type {
    return markOf(this) ?? typeOf(this.constructor);
  }

  /** This object as text. Unless overridden, the full name of its type. */
  ToString(): string {
    return this.GetType().FullName;
  }

  /** What `ToString()` returns, for template literals and `+`. */
  toString(): string {
    return this.ToString();
  }

  /** A shallow copy, made without running a constructor. JavaScript gives no way to copy `#private` fields. */
  protected MemberwiseClone(): this {
    const { assign, create, getPrototypeOf } = globalThis.Object;
    return assign(create(getPrototypeOf(this) as object) as this, this);
  }
}
