import { areEqual, hashCodeOf } from "./internal/runtime/equality.js";
import { combineHashes } from "./internal/runtime/hashing.js";
import { fullName } from "./internal/runtime/symbols.js";
import { Object as SystemObject } from "./Object.js";

/**
 * The base of a custom attribute. Such a class is an ordinary class here: nothing attaches its instances to
 * declarations, or finds them by reflection.
 */
export abstract class Attribute extends SystemObject {
  static override [fullName] = "System.Attribute";

  /** What tells this kind of attribute from others. Unless overridden, its type. */
  get TypeId(): unknown {
    return this.GetType();
  }

  /** Whether this is the value that holds where the attribute is absent. Unless overridden, false. */
  IsDefaultAttribute(): boolean {
    return false;
  }

  /** Whether `obj` means the same. Unless overridden, whether it is equal. */
  Match(obj: unknown): boolean {
    return this.Equals(obj);
  }

  /** Whether `obj` has the same type, and equal fields. `#private` fields are not compared. */
  override Equals(obj: unknown): boolean {
    if (!(obj instanceof Attribute) || obj.constructor !== this.constructor) return false;
    return Object.entries(this).every(([name, value]) => areEqual(value, Reflect.get(obj, name)));
  }

  /** A hash code made from the fields. */
  override GetHashCode(): number {
    return Object.values(this).map(hashCodeOf).reduce(combineHashes, 0);
  }
}
