import { wrongType } from "../System/internal/runtime/guards.js";

/** What is passed for an `out` or `ref` parameter. */
export interface Ref<T> {
  /** The variable that the callee reads and writes. */
  value: T;
}

/** A reference to a field or an array item. Its owner and key let Interlocked find the memory behind it. */
export class FieldRef<Owner extends object, Key extends keyof Owner> implements Ref<Owner[Key]> {
  declare readonly owner: Owner;
  declare readonly key: Key;

  constructor(owner: Owner, key: Key) {
    this.owner = owner;
    this.key = key;
  }

  get value(): Owner[Key] {
    return this.owner[this.key];
  }

  set value(value: Owner[Key]) {
    this.owner[this.key] = value;
  }
}

/**
 * A variable to pass for an `out` or `ref` parameter. Until it is given a value, it holds null.
 *
 * @example
 * ```ts
 * import { Console, Int32 } from "tscorlib/System";
 * import { ref } from "tscorlib/language";
 *
 * const n = ref<number>();
 * if (Int32.TryParse("42", n)) Console.WriteLine(n.value + 1); // 43
 * ```
 */
export function ref<T>(initial?: T): Ref<T>;
/** A reference to a field or an array item: writing its `value` writes the field. */
export function ref<Owner extends object, Key extends keyof Owner>(owner: Owner, key: Key): NoInfer<Ref<Owner[Key]>>;
export function ref(first: unknown = null, key?: PropertyKey): Ref<unknown> {
  if (key === undefined) return { value: first };
  if (typeof first === "object" ? first === null : typeof first !== "function")
    throw wrongType(first, "owner", "the object that has the field");
  return new FieldRef(first as Record<PropertyKey, unknown>, key);
}
