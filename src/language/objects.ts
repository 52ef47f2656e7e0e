// What .NET does for any object, for values that may lack the method: strings, numbers, arrays and plain classes.
import { Array as SystemArray } from "../System/Array.js";
import type { ArrayOf } from "../System/ArrayOf.js";
import { Comparer } from "../System/Collections/Generic/Comparer.js";
import type { IFormatProvider } from "../System/IFormatProvider.js";
import { textOf } from "../System/internal/composite-format/text-of.js";
import { areEqual, hashCodeOf } from "../System/internal/runtime/equality.js";
import { NullReferenceException } from "../System/NullReferenceException.js";
import { Type } from "../System/Type.js";

/** The members of Object, and of the interfaces that strings, numbers and arrays have in .NET. */
export interface ObjectMembers {
  /** The value as text. */
  ToString(format?: string | null, provider?: IFormatProvider | null): string;
  /** Whether the value equals `obj`. */
  Equals(obj: unknown): boolean;
  /** A hash code that equal values share. */
  GetHashCode(): number;
  /** The type of the value. */
  GetType(): Type;
  /** Orders the value against `obj`. It must be comparable. */
  CompareTo(obj: unknown): number;
  /** A copy of the value. It must be cloneable. */
  Clone(): unknown;
}

type Value = Parameters<typeof Type.ofValue>[0];

class Members implements ObjectMembers {
  constructor(private readonly value: Value & Partial<ObjectMembers>) {}

  ToString(format?: string | null, provider?: IFormatProvider | null): string {
    const { value } = this;
    return format === undefined && value.ToString ? value.ToString() : textOf(value, format, provider);
  }

  Equals(obj: unknown): boolean {
    return this.value.Equals?.(obj) ?? areEqual(this.value, obj);
  }

  GetHashCode(): number {
    return hashCodeOf(this.value);
  }

  GetType(): Type {
    return Type.ofValue(this.value);
  }

  CompareTo(obj: unknown): number {
    return this.value.CompareTo?.(obj) ?? Comparer.Default.Compare(this.value, obj);
  }

  Clone(): unknown {
    const { value } = this;
    if (value.Clone) return value.Clone();
    return typeof value === "string" ? value : SystemArray.Clone(value as ArrayOf<unknown>);
  }
}

/**
 * Lets the members of Object be called on a value whose type is not known: `asObject(o).ToString()`.
 * @throws {@link NullReferenceException} for null.
 */
export function asObject(value: unknown): ObjectMembers {
  if (value == null) throw new NullReferenceException("Cannot call a method on null.");
  return new Members(value);
}

/** Stands in for `delete` on a handle: calls `Dispose` if the object has it. Null is left alone. */
export function dispose(value: unknown): void {
  (value as { Dispose?: () => void } | null | undefined)?.Dispose?.();
}

/** A new object of the same class that has no fields yet, for a `copy()` to fill. No constructor runs. */
export function blank<T extends object>(model: T): T {
  return Object.create(Object.getPrototypeOf(model) as object) as T;
}

/** A new object of the class, with the same fields as `source`. No constructor runs, and no field is copied in turn. */
export function shallowCopy<T extends object>(source: object, type: { readonly prototype: T }): T {
  return Object.assign(Object.create(type.prototype) as T, source);
}

/** Stands in for `*target = value` on an object that others refer to: it gets the fields of `value`, and is returned. */
export function overwrite<T extends object>(target: T, value: object): T {
  return Object.assign(target, value);
}
